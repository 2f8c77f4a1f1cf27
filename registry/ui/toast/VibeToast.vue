<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch, type Component } from 'vue'
import { buttonVariants } from '@/components/vibe/button'
import {
  CircleAlertIcon,
  CircleCheckIcon,
  InfoIcon,
  TriangleAlertIcon,
  XIcon,
} from '@/components/vibe/icon'
import { VibeSpinner } from '@/components/vibe/spinner'
import { useSwipeDismiss } from '@/composables/use-swipe-dismiss'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { useThemeScope } from '@/lib/theme-scope'
import type { VibeToastProps } from './types'
import { toastIconVariants, toastVariants, type ToastVariant } from './variants'

const props = withDefaults(defineProps<VibeToastProps>(), { duration: Infinity })

const emit = defineEmits<{
  /** Its time ran out, or the user closed it. */
  dismiss: []
}>()

const icons: Partial<Record<ToastVariant, Component>> = {
  success: CircleCheckIcon,
  warning: TriangleAlertIcon,
  danger: CircleAlertIcon,
  info: InfoIcon,
  loading: VibeSpinner,
}

const word = useLabels('toast', { dismiss: 'Dismiss' }, props)
const scope = useThemeScope()
const variant = computed(() => props.toast.variant ?? 'neutral')

const { style } = useSwipeDismiss(useTemplateRef<HTMLElement>('card'), {
  direction: 'sideways',
  onDismiss: () => emit('dismiss'),
})

/** Browsers run a timer that is longer than this at once. */
const longestTimer = 2 ** 31 - 1
let remaining = 0

onMounted(() => {
  watch(
    [() => props.toast, () => props.paused],
    ([toast, paused], [previous], onCleanup) => {
      if (toast !== previous) remaining = props.duration
      if (paused || remaining > longestTimer) return

      const since = performance.now()
      const timer = setTimeout(() => emit('dismiss'), remaining)
      onCleanup(() => {
        clearTimeout(timer)
        remaining -= performance.now() - since
      })
    },
    { immediate: true },
  )
})

/** Dismissed first, so that the action can raise another toast under the same id. */
function act(): void {
  const { action } = props.toast
  emit('dismiss')
  action?.onClick()
}
</script>

<template>
  <div
    ref="card"
    :class="cn(toastVariants(), scope.class, props.class)"
    :style="[scope.style, style]"
    :dir="scope.dir"
    data-slot="toast"
    :data-variant="variant"
    tabindex="-1"
    @keydown.escape.stop="emit('dismiss')"
  >
    <component
      :is="icons[variant]"
      v-if="icons[variant]"
      :class="toastIconVariants({ variant })"
      aria-hidden="true"
    />
    <div
      class="min-w-0 grow py-1.5 wrap-break-word"
      :role="variant === 'danger' ? 'alert' : undefined"
    >
      <p class="font-medium">{{ toast.title }}</p>
      <p v-if="toast.description" class="mt-0.5 text-muted-foreground">{{ toast.description }}</p>
    </div>
    <button
      v-if="toast.action"
      type="button"
      :class="cn(buttonVariants({ variant: 'secondary', size: 'sm' }))"
      data-slot="button"
      @click="act"
    >
      {{ toast.action.label }}
    </button>
    <button
      type="button"
      :class="cn(buttonVariants({ variant: 'ghost' }), 'size-control-sm text-muted-foreground')"
      data-slot="button"
      :aria-label="word('dismiss')"
      @click="emit('dismiss')"
    >
      <XIcon class="size-4" />
    </button>
  </div>
</template>
