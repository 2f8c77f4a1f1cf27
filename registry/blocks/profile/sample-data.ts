import { CheckIcon, PackageIcon, PencilIcon, StarIcon, UsersIcon } from '@/components/vibe/icon'
import type { ProfileEvent, ProfilePerson, ProfileProject } from './types'

const portrait = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 80">
  <path fill="#fde7c7" d="M0 0h80v80H0z"/>
  <circle cx="40" cy="31" r="21" fill="#2a1d1c"/>
  <ellipse cx="40" cy="84" rx="29" ry="24" fill="#4a4fd6"/>
  <rect x="34" y="46" width="12" height="21" rx="6" fill="#8a5236"/>
  <ellipse cx="40" cy="39" rx="13" ry="15" fill="#a56643"/>
  <path fill="#2a1d1c" d="M25 36q13-1 20-9 4 7 10 9l-3-15H28z"/>
  <g fill="none" stroke-width="1.4" stroke-linecap="round">
    <path stroke="#2a1d1c" d="M33 40q2-2 4 0m6 0q2-2 4 0m-11 6q4 4 8 0"/>
    <g stroke="#f2b53a"><circle cx="26.5" cy="46" r="3"/><circle cx="53.5" cy="46" r="3"/></g>
  </g>
</svg>`

export const samplePerson: ProfilePerson = {
  name: 'Amara Okafor',
  username: 'amara',
  avatar: `data:image/svg+xml,${encodeURIComponent(portrait)}`,
  role: 'Design engineer at Northwind',
  bio: 'I build design systems and the tools around them. Mostly thinking about type, colour and how to make forms less of a chore.',
  location: 'Lisbon, Portugal',
  website: 'https://amara.example.com',
  joined: 'March 2021',
  skills: ['Design systems', 'Accessibility', 'Typography', 'Vue', 'Prototyping'],
  followers: 2847,
  following: 312,
}

export const sampleProjects: ProfileProject[] = [
  {
    name: 'Tidal',
    text: 'Colour scales that keep their contrast in light and dark.',
    topic: 'Colour',
    stars: 1284,
    to: '#tidal',
  },
  {
    name: 'Baseline',
    text: 'A type scale that holds its rhythm on every screen.',
    topic: 'Typography',
    stars: 862,
    to: '#baseline',
  },
  {
    name: 'Waypoint',
    text: 'Draws the focus order of any page over the page itself.',
    topic: 'Accessibility',
    stars: 540,
    to: '#waypoint',
  },
  {
    name: 'Easel',
    text: 'Motion curves that you can feel before you ship them.',
    topic: 'Motion',
    stars: 317,
    to: '#easel',
  },
  {
    name: 'Plain Words',
    text: 'Error messages that say what to do next.',
    topic: 'Writing',
    stars: 205,
    to: '#plain-words',
  },
  {
    name: 'Swatchbook',
    text: 'Turns a file of tokens into a printed reference.',
    topic: 'Colour',
    stars: 96,
    to: '#swatchbook',
  },
]

export const sampleActivity: ProfileEvent[] = [
  {
    id: '5',
    icon: PackageIcon,
    action: 'Released',
    subject: 'Tidal 3.0',
    when: '2 hours ago',
    note: 'Wide-gamut colours, a contrast report for every pair, and half the size.',
  },
  {
    id: '4',
    icon: PencilIcon,
    action: 'Wrote',
    subject: 'Dark mode is not an inversion',
    when: 'Yesterday',
  },
  {
    id: '3',
    icon: CheckIcon,
    action: 'Closed 12 tasks in',
    subject: 'Baseline',
    when: '3 days ago',
  },
  {
    id: '2',
    icon: UsersIcon,
    action: 'Joined',
    subject: 'the accessibility guild',
    when: 'Last week',
  },
  { id: '1', icon: StarIcon, action: 'Starred', subject: 'Paper Grid', when: '2 weeks ago' },
]

// Busy spells and quiet weekends, with no chance in it, so that server and browser agree.
export const sampleContributions = Array.from({ length: 364 }, (_, day) => {
  const scatter = ((day * day * 31 + day * 17) % 101) / 100
  const pace = day % 7 > 4 ? 2 : 7 + 3 * Math.sin(day / 23) + day / 90
  return Math.max(0, Math.round(scatter * pace) - 1)
})
