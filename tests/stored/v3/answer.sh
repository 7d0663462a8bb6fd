#!/bin/sh
# Answers with the model that it is given.
printf 'c stats {"restarts": 17}\nc width 2\ns OPTIMUM FOUND\nv %s\n' "$1"
