import type { LabelGetter } from '@/lib/labels'

export const fileUploadWords = {
  prompt: 'Drop files here, or browse',
  readonly: 'Files cannot be added or removed',
  wrongType: 'This type of file is not accepted. Use {accept}.',
  tooLarge: 'This file is larger than {size}.',
  tooMany: 'Not added: the limit is {max}.',
  queued: 'Waiting',
  uploading: 'Uploading',
  done: 'Uploaded',
  failed: 'The upload failed.',
  cancelled: 'Cancelled',
  unfinished: 'Wait for the uploads to finish, and retry or remove any that did not.',
  cancel: 'Cancel {name}',
  retry: 'Retry {name}',
  remove: 'Remove {name}',
}

export type FileUploadWord = LabelGetter<keyof typeof fileUploadWords>
