import pytest

from guideforce.evaluation.evaluating import evaluate


@pytest.fixture(scope="package")
def evaluation():
    """That of our own programs."""
    return evaluate(None)


@pytest.fixture(scope="package")
def outcomes(evaluation):
    return {outcome.name: outcome for outcome in evaluation.cases}
