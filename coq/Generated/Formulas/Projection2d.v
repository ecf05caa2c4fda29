(* Generated from formulas/projection2d.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ux_term := Node Minus (Atom (Input 2)) (Atom (Input 0)).
Definition t2_term := Node Times ux_term ux_term.
Definition uy_term := Node Minus (Atom (Input 3)) (Atom (Input 1)).
Definition t3_term := Node Times uy_term uy_term.
Definition t1_term := Node Plus t2_term t3_term.
Definition rxMinusPx_term := Node Minus (Atom (Input 4)) (Atom (Input 0)).
Definition t6_term := Node Times ux_term rxMinusPx_term.
Definition ryMinusPy_term := Node Minus (Atom (Input 5)) (Atom (Input 1)).
Definition t7_term := Node Times uy_term ryMinusPy_term.
Definition t5_term := Node Plus t6_term t7_term.
Definition t4_term := Node Times ux_term t5_term.
Definition t8_term := Node Times uy_term t5_term.

Definition divisor := t1_term.
Definition constants := Tuning 300 96.
Definition x_quotient := Quotient (Input 0) t4_term divisor.
Definition y_quotient := Quotient (Input 1) t8_term divisor.
Definition parts := [(Input 0, t4_term); (Input 1, t8_term)].
