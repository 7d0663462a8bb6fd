#!/bin/sh
# Answers with the model that it is given.
printf "s OPTIMUM FOUND\\nv %s\\n" "$1"
