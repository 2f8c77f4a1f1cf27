import { CalendarIcon, LockIcon, UsersIcon } from '@/components/vibe/icon'
import type { SignupPitch } from './types'

export const samplePitch: SignupPitch = {
  title: 'Give every project a clear way forward',
  text: 'Set up a workspace in two minutes, and try everything free for 14 days.',
  benefits: [
    {
      icon: CalendarIcon,
      title: 'Plans that keep themselves current',
      text: 'Timelines move as the work does, so nobody has to chase a status.',
    },
    {
      icon: UsersIcon,
      title: 'Room for the whole team',
      text: 'Invite as many guests as you like, and pay only for those who edit.',
    },
    {
      icon: LockIcon,
      title: 'Private from the start',
      text: 'Choose who sees each project, and export your data at any time.',
    },
  ],
  people: ['Amara Okafor', 'Jonas Weber', 'Priya Nair', 'Mei Tanaka'],
  proof: 'Join 4,000 teams that plan here',
}
