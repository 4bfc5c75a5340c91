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

func main() {
	address := flag.String("listen", "127.0.0.1:8080", "the `address` to listen on")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", *address)
	if err == nil {
		log.Printf("listening on http://%s", listener.Addr())
		err = serve(ctx, listener, limits{size: 2 << 20, time: 10 * time.Second, requests: 4 * runtime.GOMAXPROCS(0)})
	}
	if stop(); err != nil {
		log.Fatal(err)
	}
}

// serve answers requests until ctx ends, and then finishes those in progress.
func serve(ctx context.Context, listener net.Listener, limits limits) error {
	p, err := parser.New(parser.WithMaxFileSize(limits.size), parser.WithMaxMemory(512<<20))
	if err != nil {
		return err
	}
	defer p.Close()

	// These keep a slow client from holding its turn for ever.
	server := &http.Server{Handler: newHandler(p, limits), ReadTimeout: 2 * limits.time, WriteTimeout: 3 * limits.time}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), server.WriteTimeout)
	defer cancel()
	return errors.Join(server.Shutdown(grace), server.Close())
}
