<script setup lang="ts">
import { computed, reactive, useTemplateRef } from 'vue'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { MonitorIcon, SmartphoneIcon } from '@/components/vibe/icon'
import { useToast } from '@/composables/use-toast'
import type { SettingsSession, VibeSettingsFormProps } from './types'
import VibeSettingsSection from './VibeSettingsSection.vue'

const props = defineProps<{
  sessions: SettingsSession[]
  end?: VibeSettingsFormProps['onEndSession']
}>()

const emit = defineEmits<{ error: [error: unknown] }>()

const toast = useToast()
const list = useTemplateRef('list')
const progress = reactive(new Map<string, 'ending' | 'ended'>())
const active = computed(() => props.sessions.filter(({ id }) => progress.get(id) !== 'ended'))

async function signOut(session: SettingsSession): Promise<void> {
  progress.set(session.id, 'ending')
  try {
    await props.end?.(session)
    progress.set(session.id, 'ended')
    // The pressed button goes with its row.
    list.value?.focus()
    toast.success(`Signed out of ${session.device}`)
  } catch (error) {
    progress.delete(session.id)
    toast(`Could not sign out of ${session.device}`, { variant: 'danger' })
    emit('error', error)
  }
}
</script>

<template>
  <VibeSettingsSection title="Devices" description="Sign out of any that you do not recognise.">
    <ul
      ref="list"
      tabindex="-1"
      aria-label="Devices"
      class="-my-4 divide-y divide-border outline-none"
    >
      <li v-for="session in active" :key="session.id" class="flex items-center gap-3 py-4">
        <component
          :is="session.isPhone ? SmartphoneIcon : MonitorIcon"
          class="size-9 shrink-0 rounded-control bg-muted p-2 text-muted-foreground"
          aria-hidden="true"
        />
        <div class="min-w-0 grow">
          <p class="font-medium">{{ session.device }}</p>
          <p class="text-[0.8125rem] text-muted-foreground">{{ session.detail }}</p>
        </div>
        <VibeBadge v-if="session.isCurrent" label="This device" variant="success-subtle" />
        <VibeButton
          v-else
          variant="outline"
          size="sm"
          :loading="progress.has(session.id)"
          :aria-label="`Sign out of ${session.device}`"
          @click="signOut(session)"
          >Sign out</VibeButton
        >
      </li>
    </ul>
  </VibeSettingsSection>
</template>
