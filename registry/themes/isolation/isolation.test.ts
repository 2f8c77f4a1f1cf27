import { expect, onTestFinished, test } from 'vitest'
import reset from './reset.css?raw'
import shield from './shield.css?raw'

/** A document of its own, with the app's CSS ahead of Vibe's. It gives each element's style by id. */
function page(appCss, body) {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  frame.contentDocument.write(`<!doctype html>
    <style>${appCss}</style>
    <style>
      @layer vibe.reset { ${reset} }
      @layer vibe { .vb\\:p-2 { padding: 8px } }
      ${shield}
    </style>${body}`)
  frame.contentDocument.close()
  return (id, pseudo) => getComputedStyle(frame.contentDocument.getElementById(id), pseudo)
}

test.each([
  '* { RULE }',
  'input:not([type=radio]) { RULE }',
  '#app #form input[type]:not(:disabled) { RULE }',
  '@layer base { input:not([type=radio]) { RULE } }',
])("`%s` styles the app's input, and not Vibe's", (rule) => {
  const style = page(
    rule.replace('RULE', 'padding: 20px; float: left'),
    `<div id="app"><p id="form">
      <input id="theirs" type="text"><input id="ours" type="text" class="vibe-own vb:p-2">
    </p></div>`,
  )

  expect([style('theirs').padding, style('theirs').float]).toEqual(['20px', 'left'])
  expect([style('ours').padding, style('ours').float]).toEqual(['8px', 'none'])
})

test("a class of the app's wins on Vibe's element, while its tag rules still lose", () => {
  const style = page(
    'body main button { margin: 9px } .roomy { padding: 30px }',
    '<main><button id="ours" class="vb:p-2 roomy"></button></main>',
  )

  expect([style('ours').padding, style('ours').margin]).toEqual(['30px', '0px'])
})

test("a class in one of the app's layers sets what Vibe does not", () => {
  const style = page(
    '@layer parts { .placed { margin: 9px; width: 50px } }',
    '<button id="ours" class="vb:p-2 placed"></button>',
  )

  expect([style('ours').margin, style('ours').width]).toEqual(['9px', '50px'])
})

test("the app's content in a slot keeps the app's look", () => {
  const style = page('h2 { margin: 7px }', '<div class="vibe-own"><h2 id="h"></h2><ul id="u">')

  expect([style('h').margin, style('u').listStyleType]).toEqual(['7px', 'disc'])
})

test('sizes and colours that come from attributes stay', () => {
  const style = page(
    'svg path { fill: red } #app svg { width: 90px }',
    `<div id="app"><svg id="icon" class="vibe-own" width="12" fill="none"><path id="path" /></svg>
      <canvas id="canvas" class="vibe-own" width="40"></canvas></div>`,
  )

  expect([style('icon').width, style('path').fill, style('canvas').width]).toEqual([
    '12px',
    'none',
    '40px',
  ])
})

test("text styles stop at a component's edge, and the font carries on", () => {
  const style = page(
    'body { font: italic 12px/1 cursive; letter-spacing: 2px; text-transform: uppercase }',
    `<p id="card" class="vibe-own"></p><a id="link" class="vibe-own vibe-link"></a>
      <div class="vibe-own vibe-theme-provider"><p id="app"></p><p id="inner" class="vibe-own"></div>`,
  )

  for (const id of ['card', 'inner']) {
    const { font, letterSpacing, textTransform } = style(id)
    expect([font, letterSpacing, textTransform]).toEqual(['16px / 24px cursive', 'normal', 'none'])
  }
  expect([style('link').fontSize, style('app').fontSize]).toEqual(['12px', '12px'])
})

test("a component's parts take its text size when it has a class of the app's", () => {
  const style = page(
    '.mine { font-size: 11px }',
    '<p class="vibe-checkbox vb:p-2 mine"><span id="label" class="vibe-own"></span></p>',
  )

  expect(style('label').fontSize).toBe('11px')
})

test("a transition's classes apply", () => {
  const style = page(
    '.fade-enter-from { opacity: 0 }',
    '<p id="ours" class="vibe-own fade-enter-from"></p>',
  )

  expect(style('ours').opacity).toBe('0')
})
