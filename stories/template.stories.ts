import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../src/fields.css';
import '../src/index.js';
import './support/templates.css';

const card = html`<template id="card">
  <article class="card">
    <header><cleat-children name="title" includes="h2, .title">Untitled</cleat-children></header>
    <section><cleat-children name="body"></cleat-children></section>
    <footer>{n:plural("comment","comments")}</footer>
  </article>
</template>`;

const hostNear = (node) => node.closest('.demo').querySelector('cleat-template');

function toggleTitle({ target }) {
  const host = hostNear(target);
  if (!target.checked) return host.querySelector('h2').remove();
  host.append(Object.assign(document.createElement('h2'), { textContent: 'Hello' }));
}

function switchLayout({ target }) {
  hostNear(target).template = target.checked ? 'compact' : 'card';
}

export default {
  title: 'Template',
  component: 'cleat-template',
  tags: ['autodocs'],
  args: { comments: 3 },
  argTypes: { comments: { control: { type: 'number', min: 0 } } },
} satisfies Meta;

/** Each child goes to the place whose selector matches it. An empty place shows its fallback. */
export const Children: StoryObj = {
  render: ({ comments }) =>
    html`<div class="demo cleat-fields">
      ${card}
      <cleat-template id="titled" template="card" .values=${{ n: comments }}>
        <p>The heading is written after this paragraph, and shows above it.</p>
        <h2>Hello</h2>
      </cleat-template>
      <cleat-template id="untitled" template="card" values='{"n": 1}'>
        <p>This card has no heading, so its place shows the fallback.</p>
      </cleat-template>
    </div>`,
};

/** Children come and go, and the template changes around them. What you type stays. */
export const Changing: StoryObj = {
  render: ({ comments }) =>
    html`<div class="demo cleat-fields">
      ${card}
      <template id="compact">
        <div class="card line">
          <div><cleat-children name="body"></cleat-children></div>
          <cleat-children name="title" includes="h2">Untitled</cleat-children>
          <span class="badge">{n:plural("comment")}</span>
        </div>
      </template>
      <div class="actions">
        <label
          ><input id="has-title" type="checkbox" checked @change=${toggleTitle} /> Heading</label
        >
        <label><input id="is-compact" type="checkbox" @change=${switchLayout} /> Compact</label>
      </div>
      <cleat-template template="card" .values=${{ n: comments }}>
        <h2>Hello</h2>
        <input name="reply" aria-label="Reply" placeholder="Reply" />
      </cleat-template>
    </div>`,
};

/** A template that cannot be found is named, and the children stay on show. */
export const BadInput: StoryObj = {
  tags: ['bad-input'],
  render: ({ comments }) =>
    html`<div class="demo" @cleat-ready=${({ target }) => (target.template = 'crad')}>
      ${card}
      <cleat-template template="card" .values=${{ n: comments }}>
        <h2>Hello</h2>
        <p>The last good template is kept.</p>
      </cleat-template>
    </div>`,
};
