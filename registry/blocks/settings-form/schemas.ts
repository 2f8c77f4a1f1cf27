import { emailRule, filledRule, minLengthRule, schemaFromRules } from '@/lib/form-rules'
import type { SettingsPasswordValues, SettingsValues } from './types'

export const maxBioLength = 160
export const minPasswordLength = 8

const usernamePattern = /^[a-z\d-]{3,30}$/

export const profileSchema = schemaFromRules<SettingsValues>({
  name: filledRule('Enter your name.'),
  username: (username) =>
    !usernamePattern.test(username) && 'Use 3 to 30 small letters, digits or hyphens.',
  email: emailRule(),
  bio: (bio) => bio.length > maxBioLength && `Use at most ${maxBioLength} characters.`,
})

export const passwordSchema = schemaFromRules<SettingsPasswordValues>({
  current: (current) => !current && 'Enter your current password.',
  next: minLengthRule(minPasswordLength),
  again: (again, { next }) => again !== next && 'The two passwords differ.',
})
