package main

import (
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/tsast/tsast/internal/dev/fixture"
)

// A client asks the service under test.
type client struct {
	t       *testing.T
	address string
}

// expect sends a request, checks that the answer has a status and some words, and returns its body.
func (c client) expect(method, path, body string, status int, words string) string {
	c.t.Helper()
	request, _ := http.NewRequestWithContext(c.t.Context(), method, "http://"+c.address+path, strings.NewReader(body))
	sender := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	response, err := sender.Do(request)
	if err != nil {
		c.t.Error(err)
		return ""
	}
	defer response.Body.Close()

	text, _ := io.ReadAll(response.Body)
	if response.StatusCode != status || !strings.Contains(string(text), words) {
		c.t.Errorf("got %d %.200s, want %d with %s", response.StatusCode, text, status, words)
	}
	return string(text)
}

// awaitBusy waits until the service is parsing.
func (c client) awaitBusy() {
	for !c.t.Failed() {
		stats := c.expect("GET", "/stats", "", http.StatusOK, "Busy")
		if strings.Contains(stats, `"Busy":1`) {
			return
		}
		time.Sleep(time.Millisecond)
	}
}

func TestService(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	fixture.Check(t, err)

	ctx, shutDown := context.WithCancel(t.Context())
	served := make(chan error, 1)
	go func() {
		served <- serve(ctx, listener, limits{size: mebibyte, time: 2 * time.Second, requests: 1})
	}()

	c := client{t: t, address: listener.Addr().String()}
	c.expect("POST", "/parse?name=a.tsx", "<br/>", http.StatusOK, `"JsxSelfClosingElement"`)
	c.expect("POST", "/parse", "let a = ;", http.StatusOK, `"code":1109`)
	c.expect("POST", "/parse", strings.Repeat(" ", mebibyte+1), http.StatusRequestEntityTooLarge, "limit")
	c.expect("POST", "/parse", strings.Repeat("\x00", 1000), http.StatusUnsupportedMediaType, "binary")

	// A request in progress takes the only turn, and is answered although the service shuts down.
	var slow sync.WaitGroup
	slow.Go(func() {
		c.expect("POST", "/parse", fixture.Exponential, http.StatusServiceUnavailable, "deadline")
	})
	c.awaitBusy()
	c.expect("POST", "/parse", "a", http.StatusServiceUnavailable, "busy")

	shutDown()
	fixture.Check(t, <-served)
	slow.Wait()
}
