import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { mount } from 'svelte';
import App from './frame/App.svelte';
import { app } from './state/app.svelte.ts';

mount(App, { target: document.body });
void app.start();
