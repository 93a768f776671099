import type { LucideIcon } from '@lucide/svelte';
import Blend from '@lucide/svelte/icons/blend';
import Database from '@lucide/svelte/icons/database';
import Heart from '@lucide/svelte/icons/heart';
import MessageSquareText from '@lucide/svelte/icons/message-square-text';
import Users from '@lucide/svelte/icons/users';
import Waypoints from '@lucide/svelte/icons/waypoints';
import Workflow from '@lucide/svelte/icons/workflow';
import type { Component } from 'svelte';
import type { ScreenName } from '../../core/contract/host.ts';
import type { Workspace } from '../../core/contract/workspace.ts';

export interface ScreenEntry {
  name: ScreenName;
  label: string;
  icon: LucideIcon;
  load: () => Promise<{ default: Component<{ workspace: Workspace }> }>;
}

export const SCREENS: ScreenEntry[] = [
  { name: 'data', label: 'Data', icon: Database, load: () => import('../data/DataScreen.svelte') },
  { name: 'likes', label: 'Likes', icon: Heart, load: () => import('../likes/LikesScreen.svelte') },
  {
    name: 'network',
    label: 'Network',
    icon: Waypoints,
    load: () => import('../network/NetworkScreen.svelte'),
  },
  {
    name: 'text',
    label: 'Text',
    icon: MessageSquareText,
    load: () => import('../text/TextScreen.svelte'),
  },
  {
    name: 'people',
    label: 'People',
    icon: Users,
    load: () => import('../people/PeopleScreen.svelte'),
  },
  {
    name: 'patterns',
    label: 'Patterns',
    icon: Blend,
    load: () => import('../patterns/PatternsScreen.svelte'),
  },
  {
    name: 'pipelines',
    label: 'Pipelines',
    icon: Workflow,
    load: () => import('../pipelines/PipelinesScreen.svelte'),
  },
];
