import { describe, expect, test } from 'vitest'
import { found, js } from './run.ts'

const SCRIPT = '\n  f() //@A\n  //@if A\n  g()\n  //@endif\n'
const SWITCHED = '\n  //f() //@A\n  //@if A\n  //@| g()\n  //@endif\n'

describe.each(['a.html', 'a.vue', 'a.svelte', 'a.astro'])('in %s', (filename) => {
  const page = (source, settings = {}) => js(source, { filename, ...settings })

  test.each([
    '<script>',
    '<script type="module">',
    '<script setup lang="ts" generic="T extends Map<A, B>">',
    "<SCRIPT type='text/javascript'>",
  ])('%s is switched, and the markup around it stays', (tag) => {
    const around = (script) => `<template><p title="<script>">it's \` /*</p></template>\n${tag}${script}</script>\n`
    const { code, diagnostics } = page(around(SCRIPT).repeat(2))
    expect([code, diagnostics]).toEqual([around(SWITCHED).repeat(2), []])
    expect(page(code, { defines: 'A' }).code).toBe(around(SCRIPT).repeat(2))
  })

  test.each([
    `<!-- <script>${SCRIPT}</script> -->`,
    `<script type="text/template">${SCRIPT}</script>`,
    `<script lang="coffee">${SCRIPT}</script>`,
    `<style lang="scss">${SCRIPT}</style>`,
    `<template><textarea><script>${SCRIPT}</script></textarea></template>`,
    `<template><pre>${SCRIPT}</pre></template>`,
    '<template><p>follow //@A</p>\n//@jack\n"import QtQuick 1.0;"</template>',
  ])('%j stays, with no message', (source) => {
    expect(page(source, { defines: '!A', qt: '6' })).toMatchObject({ code: source, diagnostics: [] })
  })

  test('a marker in the markup changes nothing, and draws a warning', () => {
    const result = page('<template>\n  <p /> //@A\n</template>', { defines: '!A' })
    expect([result.changed, found(result)]).toEqual([false, ['detached-marker@2:9']])
  })

  test('a script on the line of its tags is switched within them', () => {
    expect(page('<script>f() //@A</script>').code).toBe('<script>//f() //@A</script>')
  })

  test("a fault has the page's line, and a block ends with its script", () => {
    const result = page('<script>\n//@if A\n</script>\n<script>\nf(\n) //@A\n</script>')
    expect(found(result)).toEqual(['unclosed-block@2:1', 'unbalanced-brackets@5:2'])
    expect(result.diagnostics[1].message).toContain('see line 6')
  })

  test("a script that a compiler hands over under the page's name is switched", () => {
    expect(page('f("<script></script>") //@A').code).toBe('//f("<script></script>") //@A')
  })
})

test.each([
  ['a.vue', `<docs>\n<script>${SCRIPT}</script>\n</docs>`],
  ['a.vue', "<template><template>{{ '<script>' }}</template>{{ a <b }}</template>"],
  ['a.vue', '<template><p v-pre>{{</p></template>'],
  ['a.svelte', "{#if a}{@html `<script>\nf()\n</script>`}{'}<!--'}{/if}"],
  ['a.svelte', '<a on:click={() => a > b} title="{\'"\'} <script>">it\'s</a>'],
  ['a.html', "Words first, it's true."],
])('in %s, the script after %j is the only one', (filename, markup) => {
  expect(js(`${markup}\n<script>${SCRIPT}</script>`, { filename }).code).toBe(`${markup}\n<script>${SWITCHED}</script>`)
})

test("Astro's front matter is a script too, and dashes further down are markup", () => {
  const around = (script) =>
    `---${script}const tag = '<script>'\n---\n<Card at={a > b} />\n<script>${script}</script>\n---\nit's\n---\n`
  const { code, diagnostics } = js(around(SCRIPT), { filename: 'a.astro' })
  expect([code, diagnostics]).toEqual([around(SWITCHED), []])
})
