import {
  dismissToast,
  hasToast,
  raiseToast,
  type ToastOptions,
  type ToastVariant,
} from '@/components/vibe/toast'
import { useAppContext } from '@/lib/app-context'

export type ToastId = NonNullable<ToastOptions['id']>

/** Raises a toast and gives its id. */
export type ShowToast = (title: string, options?: Omit<ToastOptions, 'title'>) => ToastId

/** What to say at each stage of a promise. */
export interface ToastStages<Value> {
  loading: string
  success: string | ((value: Value) => string)
  error: string | ((error: unknown) => string)
}

export interface Toast extends ShowToast {
  success: ShowToast
  error: ShowToast
  warning: ShowToast
  info: ShowToast
  /** Stays until it is replaced or dismissed. */
  loading: ShowToast
  /** Follows a promise with one toast, and hands the same promise back. */
  promise: <Value>(promise: Promise<Value>, stages: ToastStages<Value>) => Promise<Value>
  /** Closes one toast, or with no id all of them. */
  dismiss: (id?: ToastId) => void
}

/** Gives the function that raises toasts. It works in a component and in any other code. */
export function useToast(): Toast {
  const context = useAppContext()

  function showAs(variant: ToastVariant): ShowToast {
    return (title, options) => raiseToast({ variant, ...options, title }, context)
  }

  function follow<Value>(promise: Promise<Value>, stages: ToastStages<Value>): Promise<Value> {
    const id = showAs('loading')(stages.loading)
    const { success, error } = stages

    void promise.then(
      (value) => {
        const title = typeof success === 'string' ? success : success(value)
        // Someone who closed the toast has no wish to hear that it went well.
        if (hasToast(id)) showAs('success')(title, { id })
      },
      (reason) => showAs('danger')(typeof error === 'string' ? error : error(reason), { id }),
    )
    return promise
  }

  return Object.assign(showAs('neutral'), {
    success: showAs('success'),
    error: showAs('danger'),
    warning: showAs('warning'),
    info: showAs('info'),
    loading: showAs('loading'),
    promise: follow,
    dismiss: dismissToast,
  })
}
