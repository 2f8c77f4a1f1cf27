import { computed, nextTick, reactive, shallowRef, toRaw } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import type { RegisteredField } from './context'
import { runSchema } from './schema'
import type { FormErrors, FormSchema } from './schema'
import { cloneValues, isWithinPath, normalizePath, setValueAt, valueAt } from './values'

export interface FormValidation<Output> {
  /** The errors that are on show, by field. */
  errors: ComputedRef<FormErrors>
  touched: Record<string, boolean>
  isValidating: Ref<boolean>
  /** Checks the values. It gives nothing if they changed meanwhile, or if the form was reset. */
  run: () => Promise<{ output?: Output; isValid: boolean } | undefined>
  /** Checks again if any error is on show. */
  refresh: () => void
  /** Shows the errors of untouched fields too, and forgets the server's. */
  showAll: () => void
  setServerErrors: (errors: FormErrors) => void
  /** The value at a path has changed. */
  changed: (path: string) => void
  /** Forgets errors and touches, under a path or everywhere. */
  clear: (path?: string) => void
}

function errorsWhere(errors: FormErrors, keep: (path: string) => boolean): FormErrors {
  return Object.fromEntries(Object.entries(errors).filter(([path, text]) => text && keep(path)))
}

export function useFormValidation<Output>(
  values: () => object,
  schema: () => FormSchema<Output> | undefined,
  fields: Set<RegisteredField>,
): FormValidation<Output> {
  const found = shallowRef<FormErrors>({})
  const fromServer = shallowRef<FormErrors>({})
  const touched = reactive<Record<string, boolean>>({})
  const isValidating = shallowRef(false)
  let isAllShown = false
  let latestRun = 0

  /** Gives an error at `tags.2` to the field `tags`, unless a field has that very path. */
  function byField(errors: FormErrors): FormErrors {
    const paths = new Set([...fields].map((field) => field.path.value))
    const owned: FormErrors = {}
    for (const [key, message] of Object.entries(errors)) {
      const path = normalizePath(key)
      let owner = path
      while (owner && !paths.has(owner)) owner = owner.slice(0, Math.max(owner.lastIndexOf('.'), 0))
      owned[owner || path] ??= message
    }
    return owned
  }

  function snapshot(): object {
    const copy = cloneValues(toRaw(values()))
    for (const { path, shownValue } of fields) {
      const shown = valueAt(copy, path.value) === undefined ? shownValue() : null
      if (shown != null) setValueAt(copy, path.value, cloneValues(shown))
    }
    return copy
  }

  const run: FormValidation<Output>['run'] = async () => {
    const thisRun = ++latestRun
    isValidating.value = true
    try {
      // Controls learn of a new value when they render, and only then know their problems.
      await nextTick()
      if (thisRun !== latestRun) return
      const result = await runSchema(schema(), snapshot())
      if (thisRun !== latestRun) return

      const errors = byField(result.errors)
      for (const { path, problem, missing } of fields) {
        errors[path.value] = problem() ?? errors[path.value] ?? missing()
      }
      found.value = errorsWhere(errors, (path) => isAllShown || !!touched[path])
      return { output: result.output, isValid: !Object.values(errors).some(Boolean) }
    } finally {
      if (thisRun === latestRun) isValidating.value = false
    }
  }

  /** An error goes as soon as it is put right; a first one waits until the user leaves the field. */
  function refresh(): void {
    if (isValidating.value || Object.keys(found.value).length > 0) void run()
  }

  return {
    errors: computed(() => ({ ...found.value, ...fromServer.value })),
    touched,
    isValidating,
    run,
    refresh,
    showAll() {
      isAllShown = true
      fromServer.value = {}
    },
    setServerErrors: (errors) => (fromServer.value = errorsWhere(byField(errors), () => true)),
    changed(changed) {
      if (Object.keys(fromServer.value).length > 0) {
        fromServer.value = errorsWhere(fromServer.value, (path) => !isWithinPath(path, changed))
      }
      refresh()
    },
    clear(parent) {
      const isKept = (path: string): boolean => !!parent && !isWithinPath(path, parent)
      latestRun++
      isValidating.value = false
      isAllShown &&= !!parent
      found.value = errorsWhere(found.value, isKept)
      fromServer.value = errorsWhere(fromServer.value, isKept)
      for (const path of Object.keys(touched)) {
        if (!isKept(path)) Reflect.deleteProperty(touched, path)
      }
    },
  }
}
