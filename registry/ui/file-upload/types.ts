import type { HTMLAttributes } from 'vue'
import type { Upload, Uploader } from '@/composables/use-upload-queue'
import type { FileUploadWord } from './words'

/** A file that broke a limit, and the message that says which. */
export interface RejectedFile {
  file: File
  reason: string
}

export interface VibeFileUploadProps {
  /** The accepted files. */
  modelValue?: File[] | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: File[] | null
  /** Take several files. Without it, a new file replaces the last. */
  multiple?: boolean
  /** The types allowed, written as for a file input: `image/*,.pdf`. */
  accept?: string
  /** The largest size of a file, in bytes. */
  maxSize?: number
  /** With `multiple`, the most files allowed. */
  maxFiles?: number
  /** Sends each file as it is added. Without it, files wait for the form. */
  upload?: Uploader
  /** How many files are sent at once. */
  concurrency?: number
  /** A second line in the drop zone, such as the limits. */
  description?: string
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Keep the value from being changed. It can still be focused, and is submitted. */
  readonly?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** The drop zone's text: "Drop files here, or browse" unless set. */
  promptLabel?: string
  /** The same while it is read-only: "Files cannot be added or removed" unless set. */
  readonlyLabel?: string
  /** The error for `accept`: "This type of file is not accepted. Use {accept}." unless set. */
  wrongTypeLabel?: string
  /** The error for `maxSize`: "This file is larger than {size}." unless set. */
  tooLargeLabel?: string
  /** The error for `maxFiles`: "Not added: the limit is {max}." unless set. */
  tooManyLabel?: string
  /** A waiting file's status: "Waiting" unless set. */
  queuedLabel?: string
  /** The status on the way: "Uploading" unless set. */
  uploadingLabel?: string
  /** The status afterwards: "Uploaded" unless set. */
  doneLabel?: string
  /** The status of a failure: "The upload failed." unless set. */
  failedLabel?: string
  /** The status after a cancel: "Cancelled" unless set. */
  cancelledLabel?: string
  /** Why the form is blocked: "Wait for the uploads to finish, and retry or remove any that did not." unless set. */
  unfinishedLabel?: string
  /** A cancel button's name: "Cancel {name}" unless set. */
  cancelLabel?: string
  /** A retry button's name: "Retry {name}" unless set. */
  retryLabel?: string
  /** A remove button's name: "Remove {name}" unless set. */
  removeLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFileUploadRowProps {
  /** The file to show. */
  file: File
  /** Its place in the queue, if it is being sent. */
  upload?: Upload
  /** Why it was not accepted. */
  reason?: string
  /** Leave out the buttons. */
  readonly?: boolean
  /** Take the buttons out of use. */
  disabled?: boolean
  /** The file upload's words. */
  word: FileUploadWord
}
