import {
  BellIcon,
  CalendarIcon,
  LayoutDashboardIcon,
  LinkIcon,
  LockIcon,
  SearchIcon,
} from '@/components/vibe/icon'
import type { HomeFeature, HomeHero, HomePlan, HomeQuote } from './types'

export const sampleHero: HomeHero = {
  news: 'Timelines now update themselves',
  title: 'Plan the work. See it through.',
  text: 'One calm place for your roadmap, tasks and decisions, so that everybody knows what matters this week.',
  note: 'Free for teams of five. No card needed.',
}

export const sampleBoard = [
  {
    title: 'Planned',
    tone: 'neutral',
    tasks: [
      {
        id: 'NW-148',
        title: 'Write the launch announcement',
        tag: 'Marketing',
        owner: 'Mei Tanaka',
      },
      { id: 'NW-151', title: 'Import from a spreadsheet', tag: 'Platform', owner: 'Omar Haddad' },
      { id: 'NW-153', title: 'Interview five trial teams', tag: 'Research', owner: 'Sofia Rossi' },
    ],
  },
  {
    title: 'In progress',
    tone: 'warning',
    tasks: [
      { id: 'NW-139', title: 'Redraw the welcome screens', tag: 'Design', owner: 'Amara Okafor' },
      { id: 'NW-142', title: 'Keep drafts while offline', tag: 'Mobile', owner: 'Jonas Weber' },
    ],
  },
  {
    title: 'Done',
    tone: 'success',
    tasks: [
      {
        id: 'NW-127',
        title: 'Halve the time that search takes',
        tag: 'Platform',
        owner: 'Priya Nair',
      },
      { id: 'NW-131', title: 'Publish the pricing page', tag: 'Marketing', owner: 'Lucas Silva' },
      { id: 'NW-134', title: 'Add a dark theme', tag: 'Design', owner: 'Amara Okafor' },
    ],
  },
] as const

export const sampleFeatures: HomeFeature[] = [
  {
    icon: LayoutDashboardIcon,
    title: 'Boards that fit',
    text: 'See the same work as a board, a list or a table, and switch without losing your place.',
  },
  {
    icon: CalendarIcon,
    title: 'Live timelines',
    text: 'Move one date and everything that waits on it follows, with the risks marked.',
  },
  {
    icon: BellIcon,
    title: 'A quieter inbox',
    text: 'Hear at once about what needs you. The rest waits for a single daily summary.',
  },
  {
    icon: SearchIcon,
    title: 'Search that remembers',
    text: 'Find the task, the comment and the reason for a decision made two years ago.',
  },
  {
    icon: LinkIcon,
    title: 'Joined to your tools',
    text: 'Commits, designs and support tickets appear beside the work they belong to.',
  },
  {
    icon: LockIcon,
    title: 'Private by default',
    text: 'Set who sees each project, sign in through your own provider, and audit it all.',
  },
]

export const sampleQuotes: HomeQuote[] = [
  {
    text: 'We dropped two status meetings in the first month, and nobody has asked for them back.',
    name: 'Amara Okafor',
    role: 'Head of Product, Example Co.',
  },
  {
    text: 'It is the first planning tool that our engineers open without being reminded to.',
    name: 'Jonas Weber',
    role: 'CTO, Sample Labs',
  },
  {
    text: 'Clients follow along as guests, so the Friday report now more or less writes itself.',
    name: 'Priya Nair',
    role: 'Founder, Demo Studio',
  },
]

export const samplePlans: HomePlan[] = [
  {
    name: 'Starter',
    text: 'For a first project.',
    price: { monthly: '$0', yearly: '$0' },
    features: ['Up to 5 people', '3 projects', 'Boards and lists', '30 days of history'],
  },
  {
    name: 'Team',
    text: 'For teams that ship every week.',
    price: { monthly: '$15', yearly: '$12' },
    features: ['Any number of people', 'Any number of projects', 'Live timelines', 'Free guests'],
    isPopular: true,
  },
  {
    name: 'Company',
    text: 'For many teams at once.',
    price: { monthly: '$30', yearly: '$24' },
    features: ['Everything in Team', 'Single sign-on', 'Audit log', 'Priority support'],
  },
]

export const sampleQuestions = [
  {
    title: 'Can we try a paid plan first?',
    content:
      'Yes. Every workspace starts with 14 days of Team, and moves to Starter if you do nothing.',
  },
  {
    title: 'Can we bring our projects with us?',
    content: 'Import a spreadsheet, and owners, dates and comments come along.',
  },
  {
    title: 'Do we pay for guests?',
    content: 'No. You pay only for the people who create and edit work.',
  },
  {
    title: 'What happens if we leave?',
    content: 'Export everything whenever you like. We erase a closed workspace after 30 days.',
  },
]

export const sampleFooterColumns = Object.entries({
  Product: ['Features', 'Pricing', 'Changelog'],
  Company: ['About', 'Customers', 'Careers'],
  Legal: ['Terms', 'Privacy', 'Security'],
}).map(([title, labels]) => ({
  title,
  links: labels.map((label) => ({ label, href: `#${label.toLowerCase()}` })),
}))
