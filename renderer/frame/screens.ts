import type { LucideIcon } from '@lucide/svelte';
import Blend from '@lucide/svelte/icons/blend';
import ChartColumn from '@lucide/svelte/icons/chart-column';
import Database from '@lucide/svelte/icons/database';
import Heart from '@lucide/svelte/icons/heart';
import History from '@lucide/svelte/icons/history';
import MessageSquareText from '@lucide/svelte/icons/message-square-text';
import SquareTerminal from '@lucide/svelte/icons/square-terminal';
import Users from '@lucide/svelte/icons/users';
import Waypoints from '@lucide/svelte/icons/waypoints';
import Workflow from '@lucide/svelte/icons/workflow';
import type { Component } from 'svelte';
import { SCREEN_ORDER } from '../../core/contract/host.ts';
import type { ScreenName } from '../../core/contract/host.ts';
import type { Workspace } from '../../core/contract/workspace.ts';

interface Screen {
  icon: LucideIcon;
  load: () => Promise<{ default: Component<{ workspace: Workspace }> }>;
}

const PARTS: Record<ScreenName, Screen> = {
  data: { icon: Database, load: () => import('../data/DataScreen.svelte') },
  explore: { icon: ChartColumn, load: () => import('../explore/ExploreScreen.svelte') },
  likes: { icon: Heart, load: () => import('../likes/LikesScreen.svelte') },
  network: { icon: Waypoints, load: () => import('../network/NetworkScreen.svelte') },
  text: { icon: MessageSquareText, load: () => import('../text/TextScreen.svelte') },
  people: { icon: Users, load: () => import('../people/PeopleScreen.svelte') },
  patterns: { icon: Blend, load: () => import('../patterns/PatternsScreen.svelte') },
  pipelines: { icon: Workflow, load: () => import('../pipelines/PipelinesScreen.svelte') },
  sql: { icon: SquareTerminal, load: () => import('../sql/SqlScreen.svelte') },
  history: { icon: History, load: () => import('../history/HistoryScreen.svelte') },
};

export const SCREENS = SCREEN_ORDER.map((screen) => ({ ...screen, ...PARTS[screen.name] }));
