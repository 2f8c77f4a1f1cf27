<script setup lang="ts">
import { shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue'
import { VibeFieldError } from '@/components/vibe/field'
import { LockIcon, UploadIcon } from '@/components/vibe/icon'
import { useUploadQueue } from '@/composables/use-upload-queue'
import type { Upload } from '@/composables/use-upload-queue'
import { cn } from '@/lib/cn'
import { joinIds, useFormControl } from '@/lib/form-control'
import type { FormControlProps } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { useLocale } from '@/lib/locale'
import { formatFileSize, isSameFile, matchesAccept } from './files'
import type { RejectedFile, VibeFileUploadProps } from './types'
import { dropZoneVariants } from './variants'
import { fileUploadWords } from './words'
import VibeFileUploadRow from './VibeFileUploadRow.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeFileUploadProps>(), { concurrency: 3 })

const emit = defineEmits<{
  /** Files were added or removed. */
  'update:modelValue': [value: File[]]
  /** Files broke a limit. They are listed with the reason, and are not in the value. */
  'reject': [rejected: RejectedFile[]]
  /** `upload` resolved for a file. */
  'uploaded': [file: File, result: unknown]
  /** `upload` rejected for a file. */
  'failed': [file: File, error: unknown]
}>()

defineSlots<{
  /** In place of the drop zone's icon and text. */
  default?: () => unknown
}>()

const word = useLabels('file-upload', fileUploadWords, props)
const locale = useLocale()
const element = useTemplateRef<HTMLInputElement>('input')
const rejected = shallowRef<RejectedFile[]>([])
const announcement = shallowRef('')
const isDragging = shallowRef(false)

const queue = useUploadQueue({
  upload: async (file, context) => props.upload?.(file, context),
  concurrency: () => props.concurrency,
  onSettled({ file, status, result, error }) {
    announcement.value = `${file.name}: ${word(status)}`
    if (status === 'done') emit('uploaded', file, result)
    else emit('failed', file, error)
  },
})

const {
  value: files,
  id,
  attrs,
  native,
  labelId,
  error,
  leave,
  focus,
} = useFormControl<File[]>({
  props: props as FormControlProps<File[]>,
  emit,
  element,
  empty: [],
  problem: () =>
    queue.uploads.value.some(({ status }) => status !== 'done') ? word('unfinished') : undefined,
  onReset() {
    rejected.value = []
    // The browser empties the input after the reset event.
    setTimeout(fillInput)
  },
})

const uploadOf = (file: File): Upload | undefined =>
  queue.uploads.value.find((upload) => upload.file === file)

/** The input holds the accepted files, so that a plain form submits them. */
function fillInput(): void {
  // The simulated DOMs of unit tests may lack this.
  if (typeof DataTransfer === 'undefined') return
  const transfer = new DataTransfer()
  for (const file of files.value) transfer.items.add(file)
  // Testing Library leaves `files` read-only, where an assignment would throw.
  if (element.value) Reflect.set(element.value, 'files', transfer.files)
}

watchPostEffect(fillInput)
watch(
  () => [...files.value],
  (kept) => {
    for (const upload of queue.uploads.value) if (!kept.includes(upload.file)) queue.remove(upload)
    if (props.upload) queue.add(kept.filter((file) => !uploadOf(file)))
  },
)

const comma = /,\s*/

function reasonToReject(file: File, count: number): string | undefined {
  const { accept = '', maxSize = Infinity } = props
  const max = props.multiple ? (props.maxFiles ?? Infinity) : 1
  if (!matchesAccept(file, accept))
    return word('wrongType', { accept: accept.split(comma).join(', ') })
  if (file.size > maxSize) return word('tooLarge', { size: formatFileSize(maxSize, locale.value) })
  return count >= max ? word('tooMany', { max }) : undefined
}

function add(offered: FileList | null | undefined): void {
  if (props.readonly) {
    fillInput()
    return
  }
  const next = props.multiple ? [...files.value] : []
  const before = next.length
  const refused: RejectedFile[] = []
  for (const file of Array.from(offered ?? [])) {
    if (next.some((each) => isSameFile(each, file))) continue
    const reason = reasonToReject(file, next.length)
    if (reason) refused.push({ file, reason })
    else next.push(file)
  }

  if (next.length > before) files.value = next
  rejected.value = refused
  announcement.value = refused.map(({ file, reason }) => `${file.name}: ${reason}`).join(' ')
  if (refused.length > 0) emit('reject', refused)
  fillInput()
}

/** A native file input ignores `readonly`. Every way to its picker is a click. */
function holdIfReadonly(event: MouseEvent): void {
  if (props.readonly) event.preventDefault()
}

function onDragover(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files') || element.value?.matches(':disabled')) return
  event.preventDefault()
  if (props.readonly) event.dataTransfer.dropEffect = 'none'
  else isDragging.value = true
}

function onDrop(event: DragEvent): void {
  isDragging.value = false
  if (!element.value?.matches(':disabled')) add(event.dataTransfer?.files)
}

function remove(file: File): void {
  focus()
  rejected.value = rejected.value.filter((each) => each.file !== file)
  if (files.value.includes(file)) files.value = files.value.filter((each) => each !== file)
}

function retry(upload: Upload): void {
  focus()
  queue.retry(upload)
}

defineExpose({ focus })
</script>

<template>
  <div
    :class="cn('vibe-file-upload relative grid w-full grid-cols-1 gap-2', props.class)"
    data-slot="file-upload"
    @focusout="queue.isBusy.value || leave($event)"
  >
    <div
      :class="cn('vibe-file-upload-zone', dropZoneVariants({ readonly }))"
      data-slot="file-upload-zone"
      :data-dragging="isDragging || undefined"
      @dragover="onDragover"
      @dragleave="isDragging = false"
      @drop.prevent="onDrop"
    >
      <div :id="`${id}-prompt`" class="grid justify-items-center gap-0.5">
        <p v-if="readonly" class="flex items-center gap-2">
          <LockIcon class="size-4 shrink-0" aria-hidden="true" />{{ word('readonly') }}
        </p>
        <slot v-else>
          <UploadIcon class="mb-1.5 size-5 text-muted-foreground" aria-hidden="true" />
          <p class="font-control">{{ word('prompt') }}</p>
          <p v-if="description" class="text-xs text-muted-foreground">{{ description }}</p>
        </slot>
      </div>
      <input
        ref="input"
        type="file"
        title=""
        :accept
        :multiple
        class="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-[inherit] disabled:cursor-not-allowed"
        v-bind="{ ...native, ...attrs }"
        :aria-disabled="readonly || undefined"
        :aria-labelledby="
          joinIds(
            $attrs['aria-labelledby'] ?? ($attrs['aria-label'] ? id : labelId),
            `${id}-prompt`,
          )
        "
        @click="holdIfReadonly"
        @change="add(element?.files)"
      />
    </div>
    <ul v-if="files.length + rejected.length > 0" class="grid grid-cols-1 gap-2">
      <VibeFileUploadRow
        v-for="(file, index) in files"
        :key="index"
        :file
        :upload="uploadOf(file)"
        :readonly
        :disabled="native.disabled"
        :word
        @cancel="queue.cancel"
        @retry="retry"
        @remove="remove(file)"
      />
      <VibeFileUploadRow
        v-for="({ file, reason }, index) in rejected"
        :key="`rejected-${index}`"
        :file
        :reason
        :word
        @remove="remove(file)"
      />
    </ul>
    <span aria-live="polite" class="sr-only">{{ announcement }}</span>
    <VibeFieldError v-if="error" v-bind="error" />
  </div>
</template>
