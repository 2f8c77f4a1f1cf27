const repeated = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('')

/** Files of any length whose lines repeat, which is the worst case for a diff. `at` marks a line. */
export const shapes = {
  'A.vue': (lines, mark) =>
    `<template>\n  <ul>\n${repeated(lines / 4, (at) => `    <li class="flex"${mark(at, ' %')}>\n      <Icon />\n      <slot />\n    </li>\n`)}  </ul>\n</template>\n`,
  'calls.ts': (lines, mark) =>
    repeated(
      lines / 4,
      (at) => `if (isOpen) {\n  show({ a: 1${mark(at, ', %: 1')} })\n  done()\n}\n`,
    ),
  'words.ts': (lines, mark) =>
    `export const words = {\n${repeated(lines / 4, (at) => `  word${at}: {\n    one: 'a',${mark(at, ' %: 1,')}\n    other: 'b',\n  },\n`)}}\n`,
  'a.css': (lines, mark) =>
    repeated(
      lines / 4,
      (at) => `.rule-${at % 7} {\n  top: 0;${mark(at, ' --%: 1;')}\n  left: 0;\n}\n`,
    ),
}

/** Versions in which both sides add to the same line, once in every hundred lines. */
export function editedAlike(path, lines) {
  const adding = (...names) =>
    shapes[path](lines, (at, text) =>
      at % 25 === 3 ? names.map((name) => text.replace('%', name + at)).join('') : '',
    )
  return {
    base: adding(),
    local: adding('mine'),
    upstream: adding('theirs'),
    merged: adding('mine', 'theirs'),
  }
}
