<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeForm, type FormApi } from '@/components/vibe/form'
import { VibeTabs } from '@/components/vibe/tabs'
import { useControllableState } from '@/composables/use-controllable-state'
import { useToast } from '@/composables/use-toast'
import { cn } from '@/lib/cn'
import { trySubmit } from '@/lib/form-rules'
import { checkModel, checkValues } from '@/lib/warn'
import { sampleLanguages, sampleSessions, sampleSettings, sampleTimeZones } from './sample-data'
import { profileSchema } from './schemas'
import type { SettingsTab, SettingsValues, VibeSettingsFormProps } from './types'
import VibeSettingsDelete from './VibeSettingsDelete.vue'
import VibeSettingsNotifications from './VibeSettingsNotifications.vue'
import VibeSettingsPassword from './VibeSettingsPassword.vue'
import VibeSettingsProfile from './VibeSettingsProfile.vue'
import VibeSettingsSaveBar from './VibeSettingsSaveBar.vue'
import VibeSettingsSessions from './VibeSettingsSessions.vue'

const props = withDefaults(defineProps<VibeSettingsFormProps>(), {
  settings: () => sampleSettings,
  languages: () => sampleLanguages,
  timeZones: () => sampleTimeZones,
  sessions: () => sampleSessions,
})

const emit = defineEmits<{
  /** The user went to another tab. */
  'update:tab': [tab: SettingsTab]
  /** A handler threw. The page has already told the user. */
  'error': [error: unknown]
}>()

checkValues(props, { tab: ['profile', 'notifications', 'security'] })
checkModel('v-model:tab')

const tabs = [
  { value: 'profile', label: 'Profile' },
  { value: 'notifications', label: 'Notifications' },
  { value: 'security', label: 'Security' },
]

const toast = useToast()
const saved = shallowRef(props.settings)
// By content, so that an equal object from a parent's new render does not undo a save.
watch(
  () => JSON.stringify(props.settings),
  () => (saved.value = props.settings),
)

const currentTab = useControllableState<string>({
  value: () => props.tab,
  defaultValue: 'profile',
  onChange: (tab) => emit('update:tab', tab as SettingsTab),
})

const report = (error: unknown): void => emit('error', error)

/** Each tab saves its own fields. Its copy of the rest may be older than another tab's save. */
async function save(
  changes: Partial<SettingsValues>,
  form: FormApi<SettingsValues>,
): Promise<void> {
  const next = { ...saved.value, ...changes }
  if (!(await trySubmit(form, () => props.onSubmit?.(next, form), report))) return
  saved.value = next
  form.reset(next)
  toast.success('Settings saved')
}

function saveProfile(values: SettingsValues, form: FormApi<SettingsValues>): Promise<void> {
  const { name, username, email, bio, language, timeZone } = values
  return save({ name, username, email, bio, language, timeZone }, form)
}

function saveNotifications(
  { notifications, digest }: SettingsValues,
  form: FormApi<SettingsValues>,
): Promise<void> {
  return save({ notifications, digest }, form)
}
</script>

<template>
  <div
    :class="
      cn('vibe-settings-form grid min-h-dvh grid-cols-1 bg-background text-foreground', props.class)
    "
    data-slot="settings-form"
  >
    <main
      class="bg-[oklch(from_var(--background)_calc(l-0.012)_c_h)] px-4 py-8 *:mx-auto *:max-w-240 sm:px-8 sm:py-12"
    >
      <div class="mb-6 flex items-center gap-4">
        <VibeAvatar :name="saved.name" :src="avatar" label="" size="xl" class="size-14" />
        <div class="min-w-0">
          <h1 class="text-2xl font-semibold tracking-tight">Account settings</h1>
          <p class="mt-0.5 truncate text-sm text-muted-foreground">
            {{ saved.name }} · {{ saved.email }}
          </p>
        </div>
      </div>

      <VibeTabs v-model="currentTab" :items="tabs" label="Settings" class="gap-8">
        <template #profile>
          <VibeForm
            v-slot="{ values, isDirty, isSubmitting }"
            :initial-values="saved"
            :validation-schema="profileSchema"
            class="gap-8 **:scroll-mb-24"
            @submit="saveProfile"
          >
            <VibeSettingsProfile
              :bio-length="values.bio.length"
              :languages="languages ?? []"
              :time-zones="timeZones ?? []"
            />
            <VibeSettingsSaveBar :is-dirty :is-submitting />
          </VibeForm>
        </template>
        <template #notifications>
          <VibeForm
            v-slot="{ isDirty, isSubmitting }"
            :initial-values="saved"
            class="gap-8 **:scroll-mb-24"
            @submit="saveNotifications"
          >
            <VibeSettingsNotifications />
            <VibeSettingsSaveBar :is-dirty :is-submitting />
          </VibeForm>
        </template>
        <template #security>
          <div class="grid gap-8">
            <VibeSettingsPassword :change="onChangePassword" @error="report" />
            <VibeSettingsSessions :sessions="sessions ?? []" :end="onEndSession" @error="report" />
            <VibeSettingsDelete
              :username="saved.username"
              :action="onDeleteAccount"
              @error="report"
            />
          </div>
        </template>
      </VibeTabs>
    </main>
  </div>
</template>
