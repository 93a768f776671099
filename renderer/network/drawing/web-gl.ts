import { MOST_DRAWN_EDGES } from '../../../core/graph/layout/drawn-part.ts';

/** With no graphics card, a frame of more takes so long that Chromium gives the driver up as hung. */
const MOST_SOFTWARE_EDGES = 50_000;
const SOFTWARE = /swiftshader|llvmpipe|software|basic render/i;

/** The name of what draws WebGL here, or `null` if nothing does. */
function rendererName(): string | null {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) return null;
  const info = context.getExtension('WEBGL_debug_renderer_info');
  const name = String(context.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}

export function hasWebGl(): boolean {
  return rendererName() !== null;
}

export function mostEdgesHere(): number {
  return SOFTWARE.test(rendererName() ?? '') ? MOST_SOFTWARE_EDGES : MOST_DRAWN_EDGES;
}
