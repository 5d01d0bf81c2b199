import 'svelte/internal/init-operations';

export { mount } from 'svelte';
export * from 'svelte/internal/client';
