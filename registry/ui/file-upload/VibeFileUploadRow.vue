<script setup lang="ts">
import { computed } from 'vue'
import { controlButtonVariants } from '@/components/vibe/control'
import {
  CircleAlertIcon,
  CircleCheckIcon,
  FileIcon,
  RotateCwIcon,
  XIcon,
} from '@/components/vibe/icon'
import { isUploadPending } from '@/composables/use-upload-queue'
import type { Upload } from '@/composables/use-upload-queue'
import { useLocale } from '@/lib/locale'
import { formatFileSize } from './files'
import type { VibeFileUploadRowProps } from './types'
import { fileRowVariants } from './variants'

const props = defineProps<VibeFileUploadRowProps>()

const emit = defineEmits<{
  /** The cancel button was pressed. */
  cancel: [upload: Upload]
  /** The retry button was pressed. */
  retry: [upload: Upload]
  /** The remove button was pressed. */
  remove: []
}>()

const locale = useLocale()
const isWrong = computed(() => !!props.reason || props.upload?.status === 'failed')
const isPending = computed(() => !!props.upload && isUploadPending(props.upload))
const percent = computed(() => Math.round((props.upload?.progress ?? 0) * 100))
const status = computed(() => props.reason ?? (props.upload && props.word(props.upload.status)))

/** Cancel and remove are one button, so that focus stays when one turns into the other. */
function stop(): void {
  if (props.upload && isPending.value) emit('cancel', props.upload)
  else emit('remove')
}
</script>

<template>
  <li
    :class="fileRowVariants()"
    data-slot="file-upload-row"
    :data-status="reason ? 'rejected' : upload?.status"
  >
    <CircleAlertIcon
      v-if="isWrong"
      class="size-4 shrink-0 text-destructive-subtle-foreground"
      aria-hidden="true"
    />
    <CircleCheckIcon
      v-else-if="upload?.status === 'done'"
      class="size-4 shrink-0 text-success-subtle-foreground"
      aria-hidden="true"
    />
    <FileIcon v-else class="size-4 shrink-0 text-muted-foreground" aria-hidden="true" />
    <div class="min-w-0 flex-1">
      <p class="truncate font-control">{{ file.name }}</p>
      <p class="flex gap-2 text-xs text-muted-foreground">
        <bdi class="shrink-0">{{ formatFileSize(file.size, locale) }}</bdi>
        <span :class="{ 'text-destructive-subtle-foreground': isWrong }">{{ status }}</span>
      </p>
      <div
        v-if="isPending"
        role="progressbar"
        :aria-label="file.name"
        :aria-valuenow="percent"
        class="mt-1.5 h-1 overflow-hidden rounded-full bg-secondary"
      >
        <div
          class="h-full bg-primary transition-[width] duration-normal forced-colors:bg-[Highlight]"
          :style="{ width: `${percent}%` }"
        />
      </div>
    </div>
    <button
      v-if="upload && !readonly && !isPending && upload.status !== 'done'"
      type="button"
      :disabled
      :aria-label="word('retry', { name: file.name })"
      :class="controlButtonVariants()"
      @click="emit('retry', upload)"
    >
      <RotateCwIcon aria-hidden="true" />
    </button>
    <button
      v-if="!readonly"
      type="button"
      :disabled
      :aria-label="word(isPending ? 'cancel' : 'remove', { name: file.name })"
      :class="controlButtonVariants()"
      @click="stop"
    >
      <XIcon aria-hidden="true" />
    </button>
  </li>
</template>
