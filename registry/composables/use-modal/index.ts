import { h, shallowRef, type AppContext, type Component, type VNode } from 'vue'
import { VibeAlertDialog, type VibeAlertDialogProps } from '@/components/vibe/alert-dialog'
import {
  VibeDialog,
  type DialogStyleProps,
  type VibeDialogProps,
  type VibeDialogSurfaceProps,
} from '@/components/vibe/dialog'
import { renderDetached, useAppContext } from '@/lib/app-context'

export interface ModalOptions
  extends
    Pick<VibeDialogProps, 'description' | 'surface'>,
    VibeDialogSurfaceProps,
    DialogStyleProps {
  title: string
  /** Props and listeners for the body. */
  props?: Record<string, unknown>
}

export type ConfirmOptions = Omit<VibeAlertDialogProps, 'open' | 'defaultOpen'>

export interface Modal {
  /** Shows `body` in a dialog. Gives what it emits with `close`, or `undefined` if dismissed. */
  open: <Result = unknown>(body: Component, options: ModalOptions) => Promise<Result | undefined>
  /** Asks in an alert dialog, and gives whether the user confirmed. */
  confirm: (options: ConfirmOptions) => Promise<boolean>
  /** Dismisses every dialog that was opened from code, as on signing out. */
  closeAll: () => void
}

type Close<Result> = (result?: Result) => void

/** Only a browser ever adds to this. */
const openModals = new Set<() => void>()

function show<Result>(
  context: () => AppContext | undefined,
  draw: (state: object, close: Close<Result>) => VNode,
): Promise<Result | undefined> {
  if (typeof document === 'undefined') return Promise.resolve(undefined)

  return new Promise((resolve) => {
    const isOpen = shallowRef(true)
    let hasAppeared = false

    function settle(result?: Result): void {
      openModals.delete(close)
      resolve(result)
    }

    function close(result?: Result): void {
      settle(result)
      isOpen.value = false
      // A dialog that is on the page is removed after its exit motion.
      if (!hasAppeared) queueMicrotask(remove)
    }

    const listeners = {
      'onUpdate:open': () => close(),
      'onOpened': () => (hasAppeared = true),
      'onClosed': remove,
    }

    openModals.add(close)
    const unmount = renderDetached(
      context(),
      () => draw({ open: isOpen.value, ...listeners }, close),
      settle,
    )

    function remove(): void {
      unmount()
    }
  })
}

/** Opens dialogs from code. It works in a component and in any other code. */
export function useModal(): Modal {
  const context = useAppContext()

  return {
    open<Result>(body: Component, { props, ...dialog }: ModalOptions) {
      return show<Result>(context, (state, close) =>
        h(VibeDialog, { ...dialog, ...state }, () => h(body, { ...props, onClose: close })),
      )
    },
    async confirm(options) {
      const answer = await show<boolean>(context, (state, close) =>
        h(VibeAlertDialog, { ...options, ...state, onConfirm: () => close(true) }),
      )
      return answer ?? false
    },
    closeAll() {
      for (const close of openModals) close()
    },
  }
}
