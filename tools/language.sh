#!/bin/sh
# Prints the language of messages, fr or en, where there may be no Python yet to run course/messages/choice.py.
locale=${LC_ALL:-${LC_MESSAGES:-${LANG:-C}}}
case $locale in C | C.* | POSIX) locale=$(defaults read -g AppleLanguages 2>/dev/null || true) ;; esac
case ${LC_ALL:-} in C | POSIX) LANGUAGE= locale= ;; esac
set -f
IFS=':(), "
'
for name in ${APSIDES_MESSAGES:-} ${LANGUAGE:-} $locale; do
    case $name in
        [Ff][Rr] | [Ff][Rr][-_.@]*) echo fr && exit ;;
        [Ee][Nn] | [Ee][Nn][-_.@]*) break ;;
    esac
done
echo en
