# How to get PDF where the Pango library is missing.

pango.windows:
  ru: "Чтобы получать записки и в PDF, закройте окно программы, снова запустите start.cmd и согласитесь установить библиотеку Pango."
  en: "To get notes as PDF too, close the program's window, run start.cmd again and let it install the Pango library."
pango.macos:
  ru: "Чтобы получать записки и в PDF, установите библиотеку Pango командой «brew install pango» и перезапустите программу."
  en: 'To get notes as PDF too, install the Pango library with "brew install pango" and start the program again.'
pango.linux:
  ru: "Чтобы получать записки и в PDF, установите библиотеку Pango (в Debian и Ubuntu: «apt install libpangoft2-1.0-0») и перезапустите программу."
  en: 'To get notes as PDF too, install the Pango library (on Debian and Ubuntu, "apt install libpangoft2-1.0-0") and start the program again.'
