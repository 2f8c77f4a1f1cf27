import { basename } from 'node:path'
import { layersOf } from '../../project/nuxt-config.ts'
import { isInside } from '../../project/paths.ts'
import { groupBy, isConfigFile, memoize, unlessBroken, type Survey } from './survey.ts'

const nuxt = /"nuxt(-nightly|3)?"\s*:|\bdefineNuxtConfig\b/
const ofComponents =
  /['"](unplugin-vue-components|vite-plugin-components|@nuxt\/ui\/vite|@slidev\/cli|iles|@vuepress\/plugin-register-components|@uni-helper\/vite-plugin-uni-components)['"/]/
const ofValues = /['"](unplugin-auto-import|unimport|wxt|@nuxt\/ui\/vite|@slidev\/cli|iles)['"/]/

/** Which tools let the files of an app use a name that they do not import. */
export interface Importers {
  isNuxt: boolean
  /** Whether one other than Nuxt imports components. */
  hasComponents: boolean
  hasValues: boolean
  /** Its manifests and configs. */
  configs: string[]
  /** Whether those tools could reach a file. */
  reaches: (path: string) => boolean
}

/** Gives a function that tells the importers of the app that a file is in. */
export function importersIn(survey: Survey): (file: string) => Importers {
  const { draft } = survey.project
  const byHome = groupBy(
    survey.all.filter(
      (path) =>
        basename(path) === 'package.json' ||
        isConfigFile(path) ||
        /[\\/](build|modules)[\\/].*\.[cm]?[jt]s$/.test(path.slice(survey.homeOf(path).length)),
    ),
    (path) => [survey.homeOf(path)],
  )

  const at = memoize((home): Importers => {
    const homes = survey.homesOf(`${home}/file`)
    const layers = unlessBroken(() => layersOf(draft, home).layers)?.map(({ root }) => root) ?? []
    const configs = [...new Set([...homes, ...layers])].flatMap((each) => byHome.get(each) ?? [])
    const has = (sign: RegExp): boolean => configs.some((path) => sign.test(survey.text(path)))
    const isNuxt = has(nuxt) || configs.some((path) => basename(path).startsWith('nuxt.config.'))

    const reachesHome = memoize((other) => {
      if (home === draft.root || [...homes, ...layers].includes(other)) return true
      if (isInside(home, other)) return true
      const [, name] = /"name"\s*:\s*"([^"]+)"/.exec(survey.text(`${other}/package.json`)) ?? []
      const mentions = [`/${basename(other)}`, ...(name ? [name] : [])]
      return (byHome.get(home) ?? []).some((path) =>
        mentions.some((each) =>
          ['/', "'", '"'].some((end) => survey.text(path).includes(each + end)),
        ),
      )
    })
    return {
      isNuxt,
      hasComponents: has(ofComponents),
      hasValues: isNuxt || has(ofValues),
      configs,
      reaches: (path) => reachesHome(survey.homeOf(path)),
    }
  })
  return (file) => at(survey.homeOf(file))
}
