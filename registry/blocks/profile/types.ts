import type { HTMLAttributes } from 'vue'
import type { FormApi } from '@/components/vibe/form'
import type { IconSource } from '@/components/vibe/icon'

export interface ProfilePerson {
  name: string
  username: string
  role: string
  bio: string
  avatar?: string
  location?: string
  /** A full address, such as `https://example.com`. */
  website?: string
  /** As it is to be shown, such as "March 2021". */
  joined?: string
  skills: string[]
  /** Everybody who follows them, apart from the viewer. */
  followers: number
  following: number
}

export interface ProfileProject {
  name: string
  text: string
  topic: string
  stars: number
  to: string
}

export interface ProfileEvent {
  id: string
  icon: IconSource
  /** What they did, such as "Published". */
  action: string
  /** What they did it to. */
  subject: string
  /** As it is to be shown, such as "2 hours ago". */
  when: string
  note?: string
}

export interface ProfileMessageValues {
  message: string
}

export interface VibeProfileProps {
  /** Whose page it is. */
  person?: ProfilePerson
  /** Their projects. The first two are shown on the overview. */
  projects?: ProfileProject[] | null
  /** What they did lately, newest first. */
  activity?: ProfileEvent[] | null
  /** A count for each day, oldest first. An empty list leaves the grid out. */
  contributions?: number[] | null
  /** Whether the viewer follows them, for `v-model:followed`. */
  followed?: boolean
  /** Whether the viewer follows them at first, when `followed` is not bound. */
  defaultFollowed?: boolean
  /** The `@message` handler. The dialog waits for its promise; refuse with `form.setErrors`. */
  onMessage?: (values: ProfileMessageValues, form: FormApi<ProfileMessageValues>) => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
