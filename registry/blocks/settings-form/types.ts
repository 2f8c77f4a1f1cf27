import type { HTMLAttributes } from 'vue'
import type { ChoiceOption } from '@/components/vibe/field'
import type { FormApi } from '@/components/vibe/form'

export type SettingsTab = 'profile' | 'notifications' | 'security'

export interface SettingsValues {
  name: string
  username: string
  email: string
  bio: string
  language: string
  timeZone: string
  notifications: { mentions: boolean; assignments: boolean; comments: boolean; news: boolean }
  digest: 'daily' | 'weekly' | 'never'
}

export interface SettingsPasswordValues {
  current: string
  next: string
  again: string
}

export interface SettingsSession {
  id: string
  device: string
  /** Where and when it was last used. */
  detail: string
  isPhone?: boolean
  isCurrent?: boolean
}

export interface VibeSettingsFormProps {
  /** What is saved now. The form starts from it. */
  settings?: SettingsValues
  /** The address of the user's picture. */
  avatar?: string
  /** The languages to choose from. */
  languages?: ChoiceOption<string>[] | null
  /** The time zones to choose from. */
  timeZones?: ChoiceOption<string>[] | null
  /** Where the user is signed in. */
  sessions?: SettingsSession[] | null
  /** The tab on show, for `v-model:tab`. */
  tab?: SettingsTab
  /** The `@submit` handler. The form waits for its promise; refuse with `form.setErrors`. */
  onSubmit?: (values: SettingsValues, form: FormApi<SettingsValues>) => unknown
  /** The `@change-password` handler. The form waits for its promise. */
  onChangePassword?: (
    values: SettingsPasswordValues,
    form: FormApi<SettingsPasswordValues>,
  ) => unknown
  /** The `@end-session` handler. The session leaves the list once its promise resolves. */
  onEndSession?: (session: SettingsSession) => unknown
  /** The `@delete-account` handler. The dialog waits for its promise. */
  onDeleteAccount?: () => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
