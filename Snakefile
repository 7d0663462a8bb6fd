# The workflow is in workflow/. This lets --snakefile name the checkout's top, where the profile is.
workflow.include("workflow/Snakefile", overwrite_default_target=True)
