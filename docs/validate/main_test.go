package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/tsast/tsast/internal/dev/fixture"
	"github.com/tsast/tsast/internal/dev/fixture/want"
)

func TestBodies(t *testing.T) {
	fixture.Folder(t, map[string]string{"order.ts": "export interface Order { id: number; placed?: Date }"})
	handler := validating(schemaOf("order.ts", "Order"))

	for body, status := range map[string]int{
		`{"id": 1, "placed": "2026-01-02T03:04:05Z"}`: http.StatusCreated,
		`{"id": 1, "placed": "today"}`:                http.StatusBadRequest,
		`{"id": "1"}`:                                 http.StatusBadRequest,
		`{`:                                           http.StatusBadRequest,
	} {
		response := httptest.NewRecorder()
		handler(response, httptest.NewRequest(http.MethodPost, "/orders", strings.NewReader(body)))
		want.Equal(t, response.Code, status)
	}
}
