import type { SettingsSession, SettingsValues } from './types'

export const sampleSettings: SettingsValues = {
  name: 'Amara Okafor',
  username: 'amara',
  email: 'amara@example.com',
  bio: 'Product designer. I make tools that help small teams do their best work.',
  language: 'en',
  timeZone: 'Europe/Lisbon',
  notifications: { mentions: true, assignments: true, comments: false, news: false },
  digest: 'weekly',
}

export const sampleLanguages = [
  { value: 'en', label: 'English' },
  { value: 'de', label: 'Deutsch' },
  { value: 'es', label: 'Español' },
  { value: 'pt', label: 'Português' },
]

export const sampleTimeZones = [
  { value: 'America/Los_Angeles', label: 'Los Angeles' },
  { value: 'America/New_York', label: 'New York' },
  { value: 'Europe/Lisbon', label: 'Lisbon' },
  { value: 'Africa/Lagos', label: 'Lagos' },
  { value: 'Asia/Tokyo', label: 'Tokyo' },
]

export const sampleSessions: SettingsSession[] = [
  { id: 'laptop', device: 'Firefox on macOS', detail: 'Lisbon · Active now', isCurrent: true },
  { id: 'phone', device: 'Safari on iPhone', detail: 'Lisbon · 2 hours ago', isPhone: true },
  { id: 'office', device: 'Edge on Windows', detail: 'Porto · 6 days ago' },
]
