import type { LabelGetter } from '@/lib/labels'

export const datePickerWords = {
  open: 'Choose a date',
  time: 'Time',
  done: 'Done',
  dayPattern: 'dd',
  monthPattern: 'mm',
  yearPattern: 'yyyy',
  timePattern: '--',
  malformed: 'Write it like {example}.',
  impossible: 'There is no such date or time.',
  tooEarly: 'Choose {min} or later.',
  tooLate: 'Choose {max} or earlier.',
  unavailable: 'That date is not available.',
  skipped: 'The clocks skip that time on that day.',
  reversed: 'The first date must not be after the second.',
}

export type DatePickerWord = LabelGetter<keyof typeof datePickerWords>
