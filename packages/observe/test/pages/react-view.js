import React from 'react';
import ReactDom from 'react-dom';
import Client from 'react-dom/client';

const { createElement, StrictMode, useSyncExternalStore } = React;
const { createRoot } = Client;
export const { flushSync } = ReactDom;

export function mount(property) {
  const View = () => createElement('p', null, useSyncExternalStore(property.subscribe, property.get).text);
  const root = createRoot(document.getElementById('root'));
  flushSync(() => root.render(createElement(StrictMode, null, createElement(View))));
  return root;
}
