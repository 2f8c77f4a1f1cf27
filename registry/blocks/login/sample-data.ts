import type { LoginQuote } from './types'

export const sampleProviders = ['Passkey', 'Single sign-on']

export const sampleQuote: LoginQuote = {
  text: 'We used to spend Monday finding out where things stood. Now we open one page and get on with the week.',
  name: 'Amara Okafor',
  role: 'Head of Product, Example Co.',
}

export const sampleTasks = [
  { title: 'Finish the pricing page', owner: 'Priya Nair', isDone: true },
  { title: 'Record the product tour', owner: 'Jonas Weber', isDone: true },
  { title: 'Brief the support team', owner: 'Mei Tanaka', isDone: true },
  { title: 'Send the announcement', owner: 'Amara Okafor', isDone: false },
]
