<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { ImageOffIcon } from '@/components/vibe/icon'
import { useImageStatus } from '@/composables/use-image-status'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeImageProps } from './types'
import {
  imageFallbackVariants,
  ImageFits,
  imagePictureVariants,
  imagePlaceholderVariants,
  imageVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeImageProps>(), { fit: 'cover', loading: 'lazy' })

defineSlots<{
  /** Shown behind the picture until it has loaded. */
  placeholder?: () => unknown
  /** Shown when no picture loads. */
  fallback?: () => unknown
}>()

checkValues(props, { fit: ImageFits, loading: ['lazy', 'eager'] })

const hasFailed = shallowRef(false)
const isOnFallback = computed(() => hasFailed.value || !props.src)
const source = computed(() => (isOnFallback.value ? props.fallbackSrc : props.src))
const status = useImageStatus(useTemplateRef('picture'), source)

watch(status, (next) => {
  if (next === 'error') hasFailed.value = true
})
watch(
  () => props.src,
  () => (hasFailed.value = false),
)

const boxStyle = computed(() => {
  const { ratio, width, height } = props
  return {
    aspectRatio: ratio ?? (width && height ? `${width} / ${height}` : undefined),
    width: width ? `${width}px` : undefined,
    height: height && !width ? `${height}px` : undefined,
  }
})
</script>

<template>
  <span
    :class="cn(imageVariants(), props.class)"
    :style="boxStyle"
    data-slot="image"
    :data-status="status"
  >
    <span v-if="status === 'loading'" class="absolute inset-0" aria-hidden="true">
      <slot name="placeholder">
        <img
          v-if="placeholderSrc"
          :src="placeholderSrc"
          alt=""
          :class="imagePlaceholderVariants({ preview: true })"
          data-slot="image-placeholder"
        />
        <span
          v-else
          :class="imagePlaceholderVariants({ preview: false })"
          data-slot="image-placeholder"
        />
      </slot>
    </span>
    <span
      v-if="status === 'error'"
      :class="imageFallbackVariants()"
      :role="alt ? 'img' : undefined"
      :aria-label="alt || undefined"
      :aria-hidden="alt ? undefined : true"
      data-slot="image-fallback"
    >
      <slot name="fallback"><ImageOffIcon class="size-5" aria-hidden="true" /></slot>
    </span>
    <!-- `loading` comes first: Firefox and Safari start the fetch as soon as `src` is set. -->
    <img
      v-else
      ref="picture"
      :loading
      decoding="async"
      :alt
      :width
      :height
      :class="imagePictureVariants({ fit })"
      data-slot="image-picture"
      v-bind="$attrs"
      :srcset="isOnFallback ? undefined : srcset"
      :src="source"
    />
  </span>
</template>
