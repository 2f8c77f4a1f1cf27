import { scriptSpans } from './scripts.ts'

/** What Nuxt imports from Vue unasked. */
const values =
  'computed customRef defineAsyncComponent defineComponent effectScope getCurrentInstance getCurrentScope h inject isProxy isReactive isReadonly isRef markRaw mergeProps nextTick on(Activated|BeforeMount|BeforeUnmount|BeforeUpdate|Deactivated|ErrorCaptured|Mounted|ScopeDispose|ServerPrefetch|Unmounted|Updated|WatcherCleanup) provide reactive readonly ref resolveComponent shallow(Reactive|Readonly|Ref) to(Raw|Ref|Refs|Value) triggerRef unref use(Attrs|CssModule|CssVars|Id|Model|Slots|TemplateRef) watch(Effect|PostEffect|SyncEffect)?'
const types =
  'Component ComponentPublicInstance ComputedRef InjectionKey MaybeRef MaybeRefOrGetter PropType Ref VNode WritableComputedRef'

const use = new RegExp(
  `(?<![\\w$.])(?:(?:${values.replaceAll(' ', '|')})(?=[<(])|(?<=[:<|,]\\s*|\\bas )(?:${types.replaceAll(' ', '|')})\\b)`,
  'g',
)

export const isVueType = (name: string): boolean => /^[A-Z]/.test(name)

/** Vue's names that a file seems to use without importing them. Only a parser can be sure. */
export function likelyUnbound(source: string, path: string): string[] {
  const code = scriptSpans(source, path)
    .map(({ start, end }) => source.slice(start, end))
    .join('\n')
  const imported = new Set(
    code
      .match(/^\s*import\s[^'"]*/gm)
      ?.join(' ')
      .match(/\w+/g),
  )
  return [...new Set(code.match(use))].filter((name) => !imported.has(name))
}
