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

func TestService(t *testing.T) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	fixture.Check(t, err)
	ctx, shutDown := context.WithCancel(t.Context())
	served := make(chan error, 1)
	go func() { served <- serve(ctx, listener, limits{size: 1 << 20, time: 2 * time.Second, requests: 1}) }()

	expect := func(method, path, body string, status int, words string) string {
		request, _ := http.NewRequestWithContext(t.Context(), method, "http://"+listener.Addr().String()+path, strings.NewReader(body))
		response, err := new(http.Client{Transport: &http.Transport{DisableKeepAlives: true}}).Do(request)
		if err != nil {
			t.Error(err)
			return ""
		}
		defer response.Body.Close()
		text, _ := io.ReadAll(response.Body)
		if response.StatusCode != status || !strings.Contains(string(text), words) {
			t.Errorf("got %d %.200s, want %d with %s", response.StatusCode, text, status, words)
		}
		return string(text)
	}
	expect("POST", "/parse?name=a.tsx", "<br/>", 200, `"JsxSelfClosingElement"`)
	expect("POST", "/parse", "let a = ;", 200, `"code":1109`)
	expect("POST", "/parse", strings.Repeat(" ", 1<<20+1), 413, "limit")
	expect("POST", "/parse", strings.Repeat("\x00", 1000), 415, "binary")

	// A request in progress takes the only turn, and is answered although the service shuts down.
	var slow sync.WaitGroup
	slow.Go(func() { expect("POST", "/parse", fixture.Exponential, 503, "deadline") })
	for !t.Failed() && !strings.Contains(expect("GET", "/stats", "", 200, "Busy"), `"Busy":1`) {
		time.Sleep(time.Millisecond)
	}
	expect("POST", "/parse", "a", 503, "busy")
	shutDown()
	fixture.Check(t, <-served)
	slow.Wait()
}
