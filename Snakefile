# The workflow is in workflow/. This lets --snakefile name the checkout's top, where the profile is.
include: "workflow/Snakefile"


# An included file cannot give the default target.
rule default:
    localrule: True
    input:
        rules.all.input,
