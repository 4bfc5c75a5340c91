// Service is an example of tsast inside a Go service. POST source to /parse?name=a.tsx, and get the
// JSON of its tree. GET /stats has the figures of the pool.
package main

import (
	"context"
	"errors"
	"flag"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/tsast/tsast/pkg/parser"
)

const mebibyte = 1 << 20

func main() {
	address := flag.String("listen", "127.0.0.1:8080", "the `address` to listen on")
	flag.Parse()

	if err := run(*address); err != nil {
		log.Fatal(err)
	}
}

// run serves at an address until the process is told to end.
func run(address string) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
	if err != nil {
		return err
	}
	log.Printf("listening on http://%s", listener.Addr())

	return serve(ctx, listener, limits{
		size:     2 * mebibyte,
		time:     10 * time.Second,
		requests: 4 * runtime.GOMAXPROCS(0),
	})
}

// serve answers requests until ctx ends, and then finishes those in progress.
func serve(ctx context.Context, listener net.Listener, limits limits) error {
	p, err := parser.New(parser.WithMaxFileSize(limits.size), parser.WithMaxMemory(512*mebibyte))
	if err != nil {
		return err
	}
	defer p.Close()

	server := &http.Server{
		Handler: newHandler(p, limits),

		// These keep a slow client from holding its turn for ever.
		ReadTimeout:  2 * limits.time,
		WriteTimeout: 3 * limits.time,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()

	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	// Shutdown waits for the requests in progress, and Close ends any that outlast the wait.
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), server.WriteTimeout)
	defer cancel()
	shutdownErr := server.Shutdown(grace)
	return errors.Join(shutdownErr, server.Close())
}
