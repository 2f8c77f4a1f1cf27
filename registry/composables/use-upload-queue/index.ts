import { computed, onScopeDispose, shallowReactive, shallowRef, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter, Ref } from 'vue'

export type UploadStatus = 'queued' | 'uploading' | 'done' | 'failed' | 'cancelled'

export interface Upload<Result = unknown> {
  readonly file: File
  status: UploadStatus
  /** From 0 to 1. */
  progress: number
  /** What the uploader resolved with. */
  result?: Result
  /** What the uploader rejected with. */
  error?: unknown
}

/** Sends one file. It should stop when `signal` aborts. */
export type Uploader<Result = unknown> = (
  file: File,
  context: { signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<Result>

export interface UploadQueueOptions<Result> {
  upload: Uploader<Result>
  /** How many files are sent at once: 3 unless set. */
  concurrency?: MaybeRefOrGetter<number | undefined>
  /** An upload is done or has failed. */
  onSettled?: (upload: Upload<Result>) => void
}

export interface UploadQueue<Result> {
  uploads: Readonly<Ref<readonly Upload<Result>[]>>
  /** Whether any file is waiting or on its way. */
  isBusy: ComputedRef<boolean>
  add: (files: Iterable<File>) => void
  cancel: (upload: Upload<Result>) => void
  /** Starts a failed or cancelled upload again. */
  retry: (upload: Upload<Result>) => void
  /** Cancels an upload and takes it off the list. */
  remove: (upload: Upload<Result>) => void
}

export const isUploadPending = ({ status }: Upload): boolean =>
  status === 'queued' || status === 'uploading'

export function useUploadQueue<Result>(options: UploadQueueOptions<Result>): UploadQueue<Result> {
  const uploads = shallowRef<Upload<Result>[]>([])
  const running = new Map<Upload<Result>, AbortController>()

  async function send(upload: Upload<Result>): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    running.set(upload, controller)
    upload.status = 'uploading'

    const onProgress = (fraction: number): void => {
      if (!signal.aborted) upload.progress = fraction
    }
    let outcome: Partial<Upload<Result>>
    try {
      const result = await options.upload(upload.file, { signal, onProgress })
      outcome = { status: 'done', progress: 1, result }
    } catch (error) {
      outcome = { status: 'failed', error }
    }
    // A cancelled attempt may still answer, even after a retry has begun.
    if (signal.aborted) return

    Object.assign(upload, outcome)
    running.delete(upload)
    startWaiting()
    options.onSettled?.(upload)
  }

  function startWaiting(): void {
    const limit = Math.max(toValue(options.concurrency) ?? 3, 1)
    for (const upload of uploads.value) {
      if (upload.status === 'queued' && running.size < limit) void send(upload)
    }
  }

  function cancel(upload: Upload<Result>): void {
    if (!isUploadPending(upload)) return
    running.get(upload)?.abort()
    running.delete(upload)
    upload.status = 'cancelled'
    // Later, so that cancelling a whole list does not start each file just to stop it.
    queueMicrotask(startWaiting)
  }

  onScopeDispose(() => uploads.value.forEach(cancel), true)

  return {
    uploads,
    isBusy: computed(() => uploads.value.some(isUploadPending)),
    add(files) {
      const added = [...files].map((file) =>
        shallowReactive<Upload<Result>>({ file, status: 'queued', progress: 0 }),
      )
      uploads.value = [...uploads.value, ...added]
      startWaiting()
    },
    cancel,
    retry(upload) {
      if (upload.status !== 'failed' && upload.status !== 'cancelled') return
      Object.assign(upload, { status: 'queued', progress: 0, error: undefined })
      startWaiting()
    },
    remove(upload) {
      cancel(upload)
      uploads.value = uploads.value.filter((each) => each !== upload)
    },
  }
}

export interface UploadRequestOptions {
  /** POST unless set. */
  method?: string
  /** The name of the form field that carries the file: "file" unless set. */
  field?: string
  headers?: Record<string, string>
  /** Send cookies to another origin. */
  withCredentials?: boolean
}

/** An uploader that posts the file as form data, and resolves with the text of the response. */
export function uploadTo(url: string, options: UploadRequestOptions = {}): Uploader<string> {
  const { method = 'POST', field = 'file', headers = {}, withCredentials = false } = options

  return (file, { signal, onProgress }) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted()
      // `fetch` cannot report the progress of an upload.
      const request = new XMLHttpRequest()
      request.open(method, url)
      request.withCredentials = withCredentials
      for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value)

      request.upload.onprogress = ({ loaded, total }) => total > 0 && onProgress(loaded / total)
      request.onloadend = () => {
        const { status, responseText } = request
        if (status >= 200 && status < 300) return resolve(responseText)
        const message = status ? `The server answered ${status}.` : 'The server was not reached.'
        reject(signal.reason ?? Object.assign(new Error(message), { cause: request }))
      }
      signal.addEventListener('abort', () => request.abort())

      const body = new FormData()
      body.append(field, file)
      request.send(body)
    })
}
