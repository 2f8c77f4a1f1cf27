<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { useDirection } from '@/composables/use-direction'
import { InAppContext } from '@/lib/app-context'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import { useToasterHome } from './home'
import { dismissToast, toastQueue } from './queue'
import type { QueuedToast, VibeToasterProps } from './types'
import { ToastPositions, toastRegionVariants } from './variants'
import VibeToast from './VibeToast.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeToasterProps>(), {
  position: 'bottom-end',
  max: 3,
  duration: 5000,
})

const word = useLabels('toast', { region: 'Notifications (F8)' }, props)
const dir = useDirection()
const region = useTemplateRef('region')

// Screen readers announce what joins a live region, not what it holds when it appears.
const announceDelay = 100
const isLive = ref(false)
const shown = computed(() => (isLive.value ? toastQueue.value.slice(0, props.max) : []))

const home = useToasterHome(region, shown)

checkValues(props, { position: ToastPositions })

// Kept by id: a toast that is removed under the pointer or the focus sends no leaving event.
const hovered = ref<QueuedToast['id']>()
const focused = ref<QueuedToast['id']>()
const isPageHidden = ref(false)
const isShown = (id?: QueuedToast['id']): boolean => shown.value.some((toast) => toast.id === id)
const isPaused = computed(
  () => isPageHidden.value || isShown(hovered.value) || isShown(focused.value),
)

function durationOf(toast: QueuedToast): number {
  if (toast.variant === 'loading') return toast.duration ?? Infinity
  return toast.duration ?? props.duration * (toast.action ? 2 : 1)
}

let focusedBefore: HTMLElement | null = null

function noteFocus(event: FocusEvent, toast: QueuedToast): void {
  const from = event.relatedTarget as HTMLElement | null
  if (!region.value?.contains(from)) focusedBefore = from
  focused.value = toast.id
}

watch(shown, () => {
  if (!isShown(hovered.value)) hovered.value = undefined
  if (focused.value === undefined || isShown(focused.value)) return
  focused.value = undefined
  focusedBefore?.focus({ preventScroll: true })
})

function focusNewest(event: KeyboardEvent): void {
  if (event.key !== 'F8' || shown.value.length === 0) return
  event.preventDefault()
  region.value?.querySelector<HTMLElement>(':scope > :last-child > [tabindex]')?.focus()
}

function readVisibility(): void {
  isPageHidden.value = document.hidden
}

let timer: ReturnType<typeof setTimeout> | undefined

onMounted(() => {
  timer = setTimeout(() => (isLive.value = true), announceDelay)
  readVisibility()
  window.addEventListener('keydown', focusNewest)
  document.addEventListener('visibilitychange', readVisibility)
})

onBeforeUnmount(() => {
  clearTimeout(timer)
  window.removeEventListener('keydown', focusNewest)
  document.removeEventListener('visibilitychange', readVisibility)
})
</script>

<template>
  <Teleport :to="home ?? 'body'">
    <section
      ref="region"
      :class="cn(toastRegionVariants({ position }), props.class)"
      :dir
      :aria-label="word('region')"
      aria-live="polite"
      data-slot="toaster"
      :data-position="position"
      data-above-layers
      v-bind="$attrs"
    >
      <TransitionGroup
        enter-active-class="animate-slide-in"
        leave-active-class="animate-fade-out"
        move-class="transition-transform duration-normal ease-standard"
      >
        <div
          v-for="toast in shown"
          :key="toast.id"
          @pointerenter="hovered = toast.id"
          @pointerleave="hovered = undefined"
          @focusin="noteFocus($event, toast)"
          @focusout="focused = undefined"
        >
          <InAppContext :context="toast.context">
            <VibeToast
              :toast
              :duration="durationOf(toast)"
              :paused="isPaused"
              :dismiss-label
              @dismiss="dismissToast(toast.id)"
            />
          </InAppContext>
        </div>
      </TransitionGroup>
    </section>
  </Teleport>
</template>
