// Real revisions: the components of a Vue and Tailwind docs theme, across its npm releases.
import { execFileSync, spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { mergeFile } from '../../cli/plan/tracking/merge-file'
import { Draft } from '../../cli/project/draft'
import { Formatters } from '../../cli/project/formatters'
import { findClassLists } from '../../cli/transform/class-lists'
import { conflictsIn, joinSegments } from '../../cli/transform/merge/segments'
import { Folder } from '../support/folders'
import { repo } from '../support/shell'
import { scratch } from './commands'

const releases =
  '0.2.2 0.4.2 0.4.4 0.5.4 0.6.5 0.7.9 0.8.12 0.8.13 0.8.14 0.8.18 0.8.19 0.8.20 0.8.21 1.0.1 1.0.6 1.1.2 1.1.7 1.1.8 1.1.9 1.2.1 1.2.2'.split(
    ' ',
  )
const added = 'hyphens-auto'

function componentsOf(version) {
  const release = new Folder(join(repo, '.tmp/revisions', version))
  if (!release.has('package')) {
    execFileSync('npm', ['pack', '--silent', `shadcn-docs-nuxt@${version}`], { cwd: release.path })
    execFileSync('tar', ['xzf', `shadcn-docs-nuxt-${version}.tgz`], { cwd: release.path })
  }
  const paths = Object.keys(release.snapshot('package')).filter((path) =>
    /components\/.*\.(vue|ts)$/.test(path),
  )
  return new Map(
    paths.map((path) => [
      path.replace(/.*?components\//, ''),
      release.read(path).replaceAll('\r\n', '\n'),
    ]),
  )
}

/** Each file that changed between two releases, with a class added to its first class list. */
function revisions() {
  const versions = releases.map(componentsOf)
  return versions.slice(1).flatMap((next, at) =>
    [...versions[at]].flatMap(([path, base]) => {
      const upstream = next.get(path)
      const list =
        upstream &&
        upstream !== base &&
        findClassLists(base, path).find((each) => !each.bareKey && each.end > each.start)
      return list
        ? [
            {
              path,
              base,
              upstream,
              local: `${base.slice(0, list.end)} ${added}${base.slice(list.end)}`,
            },
          ]
        : []
    }),
  )
}

function mergesByLine({ base, local, upstream }) {
  const work = scratch.sub('by-line').write({ base, local, upstream })
  return (
    spawnSync('git', ['merge-file', '-p', 'local', 'base', 'upstream'], { cwd: work.path })
      .status === 0
  )
}

const wordsIn = (text) =>
  text
    .match(/[\w$-]+/g)
    .sort()
    .join()

/** `styled` gives a text as the user's tools would leave it. */
async function measure(label, cases, app, styled = (text) => text) {
  const formatters = new Formatters(new Draft(app.path))
  let clean = 0
  for (const { path, ...versions } of cases) {
    const segments = await mergeFile(versions, app.at(path), '', formatters)
    if (!joinSegments(segments).includes(added)) throw new Error(`The edit to ${path} was lost.`)
    if (conflictsIn(segments).length > 0) continue

    const merged = wordsIn(joinSegments(segments).replace(added, ''))
    const wanted = [versions.upstream, await styled(versions.upstream, path)].map(wordsIn)
    if (!wanted.includes(merged))
      throw new Error(`Upstream's change to ${path} did not arrive whole.`)
    clean++
  }
  const share = (count) => (100 * count) / cases.length
  const byLine = share(cases.filter(mergesByLine).length).toFixed(0)
  return {
    label,
    value: share(clean),
    unit: '%',
    atLeast: 93,
    detail: `${clean} of ${cases.length}; \`git merge-file\` merges ${byLine}%`,
  }
}

export default async function () {
  const cases = revisions()
  const withPrettier = scratch.sub('with-prettier')
  symlinkSync(join(repo, 'node_modules/prettier'), withPrettier.sub('node_modules').at('prettier'))
  const styled = (text, filepath) => format(text, { filepath })
  const formatted = await Promise.all(
    cases.map(async (each) => ({ ...each, local: await styled(each.local, each.path) })),
  )

  return [
    await measure('Real revisions that merge with an added class', cases, scratch.sub('plain')),
    await measure('The same, after the user ran Prettier', formatted, withPrettier, styled),
  ]
}
