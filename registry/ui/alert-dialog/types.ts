export interface VibeAlertDialogProps {
  /** The question. */
  title?: string
  /** What will happen. Screen readers read it on opening. */
  description?: string
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** `danger` marks an action that destroys something. */
  variant?: 'primary' | 'danger'
  /** Work to do on confirming. The dialog is busy until it ends, and stays open if it fails. */
  action?: () => unknown
  /** Hold the confirm button back, as until a name has been typed. */
  confirmDisabled?: boolean
  /** "Confirm" unless set. A verb that names the action is better. */
  confirmLabel?: string
  /** "Cancel" unless set. */
  cancelLabel?: string
  /** Shown when `action` fails: "That did not work. Try again." unless set. */
  errorLabel?: string
}
