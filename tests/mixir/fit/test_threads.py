from threadpoolctl import threadpool_info, threadpool_limits

from expertir.mixir.fit.threads import one_thread


def blas_threads():
    return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}


def test_the_fit_gives_back_the_threads_it_set_aside():
    with one_thread():
        pass
    with threadpool_limits(2, "blas"):
        before = blas_threads()
        with one_thread():
            assert blas_threads() <= {1}
        assert blas_threads() == before
