<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { VibeFieldValue } from '@/components/vibe/control-value'
import { radioAttrs, syncRadios } from '@/components/vibe/field'
import { resolveIcon, StarIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { joinIds, useFormControl } from '@/lib/form-control'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import type { VibeRatingProps } from './types'
import { RatingSizes, ratingStarVariants, ratingVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeRatingProps>(), { max: 5, size: 'md' })

const emit = defineEmits<{
  /** The score changed. */
  'update:modelValue': [value: number | null]
}>()

checkValues(props, { size: RatingSizes })

const word = useLabels('rating', { score: '{value} out of {max}' }, props)

const element = useTemplateRef<HTMLElement>('group')
const { value, id, attrs, native, labelId, leave, focus } = useFormControl<number | null>({
  props,
  emit,
  element,
  empty: null,
  isGroup: true,
})

const shape = computed(() => resolveIcon(props.icon ?? StarIcon))
const hovered = shallowRef<number>()
const shown = computed(() => hovered.value ?? value.value ?? 0)

const roleAttrs = computed(() =>
  props.readonly
    ? {
        'role': 'img',
        // The scores in a list of products are not each a tab stop. One that a form submits is.
        ...(native.value.name && !native.value.disabled && { tabindex: 0 }),
        'aria-label': word('score', { value: value.value ?? 0, max: props.max }),
        'aria-labelledby': labelId.value && joinIds(labelId.value, id.value),
      }
    : { 'role': 'radiogroup', 'aria-required': native.value.required || undefined },
)

function preview(event: PointerEvent, star: number): void {
  const isUsable = !(event.target as HTMLInputElement).matches(':disabled')
  if (isUsable && event.pointerType === 'mouse') hovered.value = star
}

function clear(): void {
  if (props.clearable) value.value = null
  hovered.value = undefined
}

defineExpose({ focus })
</script>

<template>
  <div
    ref="group"
    :class="cn(ratingVariants({ size }), props.class)"
    data-slot="rating"
    :data-size="size"
    v-bind="{ ...attrs, ...roleAttrs }"
    @change="syncRadios($event, () => value)"
    @keydown.delete="clear"
    @pointerleave="hovered = undefined"
    @focusout="leave"
  >
    <span
      v-for="star in max"
      :key="star"
      class="vibe-rating-star"
      :class="ratingStarVariants()"
      data-slot="rating-star"
    >
      <component :is="shape" class="stroke-[1.5]" aria-hidden="true" />
      <span class="absolute inset-0.5" aria-hidden="true">
        <span
          class="block overflow-hidden text-primary"
          :style="{ width: `${Math.round(Math.min(Math.max(shown - star + 1, 0), 1) * 100)}%` }"
        >
          <component :is="shape" class="max-w-none fill-current stroke-[1.5]" />
        </span>
      </span>
      <input
        v-if="!readonly"
        type="radio"
        :value="star"
        :checked="star === value"
        :aria-label="word('score', { value: star, max })"
        class="absolute inset-0 size-full cursor-pointer opacity-0 disabled:cursor-not-allowed"
        v-bind="radioAttrs(native, id)"
        @pointerenter="preview($event, star)"
        @click="star === value && clear()"
        @change="((value = star), (hovered = undefined))"
      />
    </span>
    <VibeFieldValue v-if="readonly" :value v-bind="native" :required="false" />
  </div>
</template>
