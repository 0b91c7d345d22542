"""What a project keeps beside its code: settings, exclusions, suppressions and a baseline."""
