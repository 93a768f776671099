<!-- @component The controls for some parameters of an analysis. -->
<script lang="ts" generics="P extends Params">
  import type { AnalysisSpec } from '../../core/contract/analysis.ts';
  import { parameterNamed } from '../../core/contract/analysis.ts';
  import type { Params } from '../../core/contract/parameters.ts';
  import Field from './Field.svelte';

  interface Props {
    spec: AnalysisSpec<P>;
    params: P;
    names: (keyof P & string)[];
    onchange: (change: Partial<P>) => void;
  }
  let { spec, params, names, onchange }: Props = $props();
</script>

{#each names as name (name)}
  <Field
    parameter={parameterNamed(spec, name)}
    value={params[name]}
    onchange={(value) => onchange({ [name]: value } as Partial<P>)}
  />
{/each}
