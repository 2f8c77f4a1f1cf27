import { describe, expect, test } from 'vitest'
import { folder, json, ok } from '../cli/support'
import { brokenImports } from './imports'
import { filesOf, linkPackages, noticeCopy, noticeSource } from './probes/workspace'
import { readSnapshot, releases } from './snapshots'

const editedFiles = (items) =>
  items.flatMap(({ files }) => files.filter(({ status }) => status !== 'unchanged'))

describe.each(releases())('%s', (version) => {
  const { registry, apps } = readSnapshot(version, 'projects')

  describe.each(Object.entries(apps))('a %s project', (_name, { files, edits, items }) => {
    function restore() {
      const root = folder()
      return { acme: root.sub('acme').write(registry), app: root.sub('app').write(files) }
    }
    const editedPaths = edits.map(([path]) => path).sort()

    test('opens with its items and edits, and reading it changes nothing', async () => {
      const { app } = restore()
      const status = (await json(app, 'status')).items
      const outline = ({ name, requested, files }) => ({ name, requested, files })
      expect(status.map(outline)).toEqual(items.map(outline))
      expect(status.filter((item) => item.status === 'unknown')).toEqual([])
      // The registry that the release built has not changed since.
      expect(status.find(({ name }) => name === '@acme/notice').status).toBe('edited')

      const local = (await json(app, 'diff')).files.filter(({ side }) => side === 'local')
      expect(local.map(({ path }) => path).sort()).toEqual(editedPaths)

      linkPackages(app)
      const { checks } = await json(app, 'doctor')
      expect(checks.flatMap(({ faults }) => faults)).toEqual([])
      expect(filesOf(app)).toEqual(files)
    })

    test('takes a new item, and gives up old ones', async () => {
      const { app } = restore()
      await ok(app, 'add select --no-install')
      expect(app.has('src/components/vibe/select/VibeSelect.vue')).toBe(true)
      expect(brokenImports(app)).toEqual([])

      await ok(app, 'remove select @acme/notice --force --no-install')
      const sources = (all) => Object.entries(all).filter(([path]) => path.startsWith('src/'))
      expect(sources(filesOf(app))).toEqual(
        sources(files).filter(([path]) => !path.includes('/notice/')),
      )
    })

    test('updates whole, and keeps its edits and its theme', async () => {
      const { app, acme } = restore()
      await ok(acme.replace(noticeSource, '<p>', '<p lang="en">'), 'build')
      expect((await json(app, 'update --no-install')).conflicts).toEqual([])
      await ok(app, 'status --check')
      expect(app.read(noticeCopy)).toContain('<p lang="en">')
      expect(brokenImports(app)).toEqual([])

      const status = (await json(app, 'status')).items
      expect(editedFiles(status)).toEqual(editedFiles(items))
      const { light, dark } = JSON.parse(files['.vibe/tokens.lock']).theme.tokens
      for (const value of [light.primary, dark.primary])
        expect(app.read('src/components/vibe/tokens/tokens.css')).toContain(value)

      // The result is what today's items would be, had the user made the same edits to those.
      const updated = filesOf(app.sub('src'))
      await ok(app, 'update --overwrite --no-install')
      for (const edit of edits) app.replace(...edit)
      expect(updated).toEqual(filesOf(app.sub('src')))
    })
  })
})
